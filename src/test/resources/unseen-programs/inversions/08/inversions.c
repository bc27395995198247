#include <stdio.h>
#include <stdlib.h>

#define MIN(a, b) ((a) < (b) ? (a) : (b))

long long merge(const int *src, int *dst, long lo, long mid, long hi) {
    long i = lo, j = mid, k = lo;
    long long crossing = 0;
    while (i < mid && j < hi) {
        if (src[j] < src[i]) {
            crossing += mid - i;
            dst[k++] = src[j++];
        } else {
            dst[k++] = src[i++];
        }
    }
    while (i < mid) dst[k++] = src[i++];
    while (j < hi) dst[k++] = src[j++];
    return crossing;
}

int main(void) {
    long n;
    scanf("%ld", &n);
    int *a = malloc(n * sizeof(int)), *b = malloc(n * sizeof(int));
    for (long i = 0; i < n; i++) scanf("%d", a + i);
    long long count = 0;
    for (long run = 1; run < n; run *= 2) {
        for (long lo = 0; lo < n; lo += 2 * run)
            count += merge(a, b, lo, MIN(lo + run, n), MIN(lo + 2 * run, n));
        int *t = a;
        a = b;
        b = t;
    }
    printf("%lld\n", count);
    return 0;
}
