#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    unsigned n;
    if (scanf("%u", &n) != 1 || n < 3) return puts("0") < 0;
    long x = n - 1, root = sqrt(x);
    long *low = calloc(root + 2, sizeof *low), *high = calloc(root + 2, sizeof *high);
    for (long i = 1; i <= root; i++) low[i] = i - 1, high[i] = x / i - 1;
    for (long p = 2; p <= root; p++) {
        if (low[p] == low[p - 1]) continue;
        for (long i = 1; i <= root && i <= x / (p * p); i++)
            high[i] -= (i * p <= root ? high[i * p] : low[x / (i * p)]) - low[p - 1];
        for (long i = root; i >= p * p; i--) low[i] -= low[i / p] - low[p - 1];
    }
    printf("%ld\n", high[1]);
}
