#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SEG = 65536 };

int main(void)
{
    long n, count = 0;
    scanf("%ld", &n);
    int root = (int)sqrt((double)n), np = 0;
    char *small = calloc(root + 1, 1);
    int *primes = malloc((root + 1) * sizeof(int));
    for (int i = 2; i <= root; i++) {
        if (small[i]) continue;
        primes[np++] = i;
        for (int j = 2 * i; j <= root; j += i) small[j] = 1;
    }
    fprintf(stderr, "%d threads\n", omp_get_max_threads());

    #pragma omp parallel for schedule(static, 1) reduction(+:count)
    for (long lo = 2; lo < n; lo += SEG) {
        char mark[SEG];
        long len = n - lo < SEG ? n - lo : SEG;
        memset(mark, 1, len);
        for (int k = 0; k < np; k++) {
            long p = primes[k], j = (lo + p - 1) / p * p;
            if (j < p * p) j = p * p;
            for (j -= lo; j < len; j += p) mark[j] = 0;
        }
        for (long j = 0; j < len; j++) count += mark[j];
    }
    printf("%ld\n", count);
    return 0;
}
