#include <stdio.h>
#include <stdlib.h>

struct road {
    int from, to;
    long long len;
};

int main(void)
{
    int t, n;
    scanf("%d %d", &t, &n);
    struct road *r = malloc((n + 1) * sizeof(struct road));
    for (int i = 0; i < n; i++)
        scanf("%d %d %lld", &r[i].from, &r[i].to, &r[i].len);

    long long *d = malloc((t + 1) * sizeof(long long));
    for (int i = 1; i <= t; i++)
        d[i] = -1;
    d[1] = 0;
    for (int pass = 1; pass < t; pass++) {
        for (int i = 0; i < n; i++) {
            if (d[r[i].from] < 0)
                continue;
            long long via = d[r[i].from] + r[i].len;
            if (d[r[i].to] < 0 || via < d[r[i].to])
                d[r[i].to] = via;
        }
    }
    long long count = 0, sum = 0;
    for (int i = 1; i <= t; i++) {
        if (d[i] >= 0) {
            count++;
            sum += d[i];
        }
    }
    printf("%lld %lld\n", count, sum);
    return 0;
}
