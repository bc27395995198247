#include <ctype.h>
#include <stdio.h>

long long get(void){
  int c=getchar(),neg=0;
  long long x=0;
  while(isspace(c)) c=getchar();
  if(c=='-'){neg=1;c=getchar();}
  while(isdigit(c)){x=10*x+(c-'0');c=getchar();}
  return neg?-x:x;
}

int main(){
  long long n=get(),cur=get(),mx=cur;
  while(--n){
    if(cur<0) cur=0;
    cur+=get();
    if(cur>mx) mx=cur;
  }
  printf("%lld\n",mx);
}
