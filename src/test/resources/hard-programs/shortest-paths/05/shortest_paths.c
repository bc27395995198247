#include <stdio.h>
#include <stdlib.h>
typedef struct { int a, b, w; } Road;
int main(void) {
    int t, n, count = 1;
    scanf("%d%d", &t, &n);
    Road *r = calloc(n + 1, sizeof(Road));
    long long *d = calloc(t + 1, sizeof *d), sum = 0;
    char *known = calloc(t + 1, 1);
    for (int i = 0; i < n; i++) scanf("%d%d%d", &r[i].a, &r[i].b, &r[i].w);
    known[1] = 1;
    for (;;) {
        int town = 0;
        long long best = 0;
        for (Road *e = r; e < r + n; e++)
            if (known[e->a] && !known[e->b] && (!town || d[e->a] + e->w < best)) {
                town = e->b;
                best = d[e->a] + e->w;
            }
        if (!town) break;
        known[town] = 1;
        sum += d[town] = best;
        count++;
    }
    printf("%d %lld\n", count, sum);
}
