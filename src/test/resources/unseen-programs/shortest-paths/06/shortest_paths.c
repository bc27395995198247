#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Edge {
    int to, len;
    struct Edge *next;
} Edge;

int main(void) {
    int t, n;
    if (scanf("%d%d", &t, &n) != 2) return 1;
    Edge **adj = calloc(t + 1, sizeof *adj);
    while (n--) {
        int from;
        Edge *e = malloc(sizeof *e);
        if (scanf("%d%d%d", &from, &e->to, &e->len) != 3) return 1;
        e->next = adj[from];
        adj[from] = e;
    }
    long long *dist = malloc((t + 1) * sizeof *dist);
    int *todo = malloc(t * sizeof *todo);
    for (int i = 0; i < t; i++) {
        todo[i] = i + 1;
        dist[i + 1] = LLONG_MAX;
    }
    dist[1] = 0;
    int left = t;
    long long sum = 0;
    while (left > 0) {
        int pick = 0;
        for (int i = 1; i < left; i++)
            if (dist[todo[i]] < dist[todo[pick]]) pick = i;
        int u = todo[pick];
        if (dist[u] == LLONG_MAX) break;
        todo[pick] = todo[--left];
        sum += dist[u];
        for (Edge *e = adj[u]; e; e = e->next)
            if (dist[u] + e->len < dist[e->to]) dist[e->to] = dist[u] + e->len;
    }
    printf("%d %lld\n", t - left, sum);
    return 0;
}
