#include <stdio.h>
#include <stdlib.h>

int main(void) {
    long n;
    if (scanf("%ld", &n) != 1) return 1;
    long w = 1;
    while (w * w <= n) w++;
    /* in_block[v]: values seen above v in its block; later[b]: values seen in blocks after b */
    int *in_block = calloc(n + 1, sizeof(int));
    int *later = calloc(w + 1, sizeof(int));
    unsigned long long total = 0;
    for (long i = 0; i < n; i++) {
        long v;
        if (scanf("%ld", &v) != 1) return 1;
        long b = v / w;
        total += in_block[v] + later[b];
        for (long u = b * w; u < v; u++) in_block[u]++;
        for (long c = 0; c < b; c++) later[c]++;
    }
    printf("%llu\n", total);
    return 0;
}
