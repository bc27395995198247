#include <stdio.h>
#include <string.h>
#define MAX 1000000
int head[MAX], next[MAX], to[MAX], len[MAX];
long long dist[MAX];
char done[MAX];
int main(void) {
    int t, n, a, count = 0;
    long long sum = 0;
    memset(head, -1, sizeof head);
    for (int i = 0; i < MAX; i++) dist[i] = 1LL << 60;
    scanf("%d %d", &t, &n);
    for (int i = 0; i < n; i++) {
        scanf("%d %d %d", &a, &to[i], &len[i]);
        next[i] = head[a];
        head[a] = i;
    }
    dist[1] = 0;
    while (1) {
        int u = 0;
        for (int v = 1; v <= t; v++) if (!done[v] && dist[v] < dist[u]) u = v;
        if (!u) break;
        done[u] = 1;
        count++;
        sum += dist[u];
        for (int e = head[u]; e != -1; e = next[e])
            if (dist[u] + len[e] < dist[to[e]]) dist[to[e]] = dist[u] + len[e];
    }
    printf("%d %lld\n", count, sum);
}
