#include<stdio.h>
#include<stdlib.h>
int main(){
    int n;
    scanf("%d",&n);
    int *v=(int*)malloc(n*sizeof(int));
    long long ans=0;
    for(int i=0;i<n;i++){
        scanf("%d",&v[i]);
        if(i==0) ans=v[0];
        //try all runs that stop at i
        long long cur=0;
        for(int j=i;j>=0;j--){
            cur+=v[j];
            if(cur>ans) ans=cur;
        }
    }
    printf("%lld\n",ans);
    return 0;
}
