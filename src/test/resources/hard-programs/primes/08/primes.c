#include <stdio.h>
#include <stdlib.h>
int main(void) {
    long long n, r = 1;
    scanf("%lld", &n);
    if (--n < 2) { puts("0"); return 0; }
    while ((r + 1) * (r + 1) <= n) r++;
    long long *lo = calloc(r + 1, sizeof *lo), *hi = calloc(r + 1, sizeof *hi);
    for (long long i = 1; i <= r; i++) { lo[i] = i - 1; hi[i] = n / i - 1; }
    for (long long p = 2; p <= r; p++) {
        if (lo[p] == lo[p - 1]) continue;
        long long before = lo[p - 1];
        for (long long i = 1; i <= r && n / i >= p * p; i++)
            hi[i] -= (i * p <= r ? hi[i * p] : lo[n / (i * p)]) - before;
        for (long long v = r; v >= p * p; v--) lo[v] -= lo[v / p] - before;
    }
    printf("%lld\n", hi[1]);
}
