#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int from, to;
    long long len;
} Road;

int main(void) {
    int t, n, i, round;
    scanf("%d %d", &t, &n);
    Road *r = malloc((n + 1) * sizeof(Road));
    long long *dist = malloc((t + 1) * sizeof(long long));
    for (i = 0; i < n; i++)
        scanf("%d %d %lld", &r[i].from, &r[i].to, &r[i].len);
    for (i = 1; i <= t; i++)
        dist[i] = -1; /* not reached */
    dist[1] = 0;

    for (round = 1; round < t; round++) {
        for (i = 0; i < n; i++) {
            if (dist[r[i].from] < 0)
                continue;
            long long d = dist[r[i].from] + r[i].len;
            if (dist[r[i].to] < 0 || d < dist[r[i].to])
                dist[r[i].to] = d;
        }
    }

    int count = 0;
    long long sum = 0;
    for (i = 1; i <= t; i++) {
        if (dist[i] >= 0) {
            count++;
            sum += dist[i];
        }
    }
    printf("%d %lld\n", count, sum);
    free(r);
    free(dist);
    return 0;
}
