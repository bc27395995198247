#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define FAR 4000000000000000000LL

int nearest(const long long *dist, const bool *visited, int t) {
    int best = -1;
    for (int v = 1; v <= t; v++) {
        if (!visited[v] && dist[v] < FAR && (best == -1 || dist[v] < dist[best])) {
            best = v;
        }
    }
    return best;
}

int main() {
    int t, n;
    scanf("%d %d", &t, &n);
    int (*roads)[3] = malloc((n + 1) * sizeof *roads);
    for (int i = 0; i < n; i++) {
        scanf("%d %d %d", &roads[i][0], &roads[i][1], &roads[i][2]);
    }
    long long *dist = malloc((t + 1) * sizeof(long long));
    bool *visited = calloc(t + 1, sizeof(bool));
    for (int v = 0; v <= t; v++) dist[v] = FAR;
    dist[1] = 0;

    int u, reached = 0;
    long long total = 0;
    while ((u = nearest(dist, visited, t)) != -1) {
        visited[u] = true;
        reached++;
        total += dist[u];
        for (int i = 0; i < n; i++) {
            if (roads[i][0] == u && dist[u] + roads[i][2] < dist[roads[i][1]]) {
                dist[roads[i][1]] = dist[u] + roads[i][2];
            }
        }
    }
    printf("%d %lld\n", reached, total);
    return 0;
}
