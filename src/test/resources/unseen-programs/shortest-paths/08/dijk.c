// Dijkstra: keep adding the closest town that is outside the known set
#include<stdio.h>
#include<stdlib.h>

int main()
{
    int t,n;
    scanf("%d%d",&t,&n);
    int *u=malloc(sizeof(int)*(n+1));
    int *v=malloc(sizeof(int)*(n+1));
    int *w=malloc(sizeof(int)*(n+1));
    char *known=calloc(t+1,1);
    long long *d=calloc(t+1,sizeof(long long));
    for(int i=0;i<n;i++) scanf("%d%d%d",u+i,v+i,w+i);

    known[1]=1;
    int cnt=1;
    long long sum=0;
    while(1)
    {
        int b=-1;
        for(int i=0;i<n;i++)
        {
            if(known[u[i]] && !known[v[i]])
            {
                if(b==-1 || d[u[i]]+w[i]<d[u[b]]+w[b]) b=i;
            }
        }
        if(b==-1) break;
        known[v[b]]=1;
        d[v[b]]=d[u[b]]+w[b];
        sum+=d[v[b]];
        cnt++;
    }
    printf("%d %lld\n",cnt,sum);
    return 0;
}
