#include <stdio.h>
#include <stdlib.h>
#define N (1 << 20)
#define INF (1LL << 62)
struct edge { int to, w; struct edge *next; } *adj[N];
long long tree[2 * N];
char done[N];
void set(int v, long long x) {
    tree[v += N] = x;
    while (v /= 2) tree[v] = tree[2 * v] < tree[2 * v + 1] ? tree[2 * v] : tree[2 * v + 1];
}
int main(void) {
    int t, n, a, count = 0;
    long long sum = 0;
    for (int i = 0; i < 2 * N; i++) tree[i] = INF;
    scanf("%d %d", &t, &n);
    while (n--) {
        struct edge *e = malloc(sizeof *e);
        scanf("%d %d %d", &a, &e->to, &e->w);
        e->next = adj[a];
        adj[a] = e;
    }
    set(1, 0);
    while (tree[1] < INF) {
        long long d = tree[1];
        int u = 1;
        while (u < N) u = tree[2 * u] == d ? 2 * u : 2 * u + 1;
        u -= N;
        set(u, INF);
        done[u] = 1;
        count++;
        sum += d;
        for (struct edge *e = adj[u]; e; e = e->next)
            if (!done[e->to] && d + e->w < tree[N + e->to]) set(e->to, d + e->w);
    }
    printf("%d %lld\n", count, sum);
}
