#include <stdio.h>
#include <stdlib.h>

#define INF 4000000000000000000LL

typedef struct { int a, b, w; } Edge;

int main() {
    int t, n;
    scanf("%d %d", &t, &n);
    Edge *e = malloc((n + 1) * sizeof(Edge));
    long long *d = malloc((t + 1) * sizeof(long long));
    for (int i = 0; i < n; i++)
        scanf("%d %d %d", &e[i].a, &e[i].b, &e[i].w);
    for (int v = 1; v <= t; v++)
        d[v] = INF;
    d[1] = 0;
    for (int round = 1; round < t; round++)
        for (int i = 0; i < n; i++)
            if (d[e[i].a] + e[i].w < d[e[i].b])
                d[e[i].b] = d[e[i].a] + e[i].w;
    int reach = 0;
    long long sum = 0;
    for (int v = 1; v <= t; v++)
        if (d[v] < INF) {
            reach++;
            sum += d[v];
        }
    printf("%d %lld\n", reach, sum);
    return 0;
}
