#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t larger(int64_t a, int64_t b) { return a > b ? a : b; }

static int64_t best_in(const int64_t *a, size_t len)
{
    if (len == 1)
        return a[0];
    size_t half = len / 2;
    int64_t left = INT64_MIN, right = INT64_MIN, s = 0;
    for (size_t i = half; i-- > 0;) {
        s += a[i];
        left = larger(left, s);
    }
    s = 0;
    for (size_t i = half; i < len; i++) {
        s += a[i];
        right = larger(right, s);
    }
    return larger(left + right, larger(best_in(a, half), best_in(a + half, len - half)));
}

int main(void)
{
    size_t n;
    if (scanf("%zu", &n) != 1)
        return 1;
    int64_t *a = malloc(n * sizeof *a);
    for (size_t i = 0; i < n; i++)
        if (scanf("%" SCNd64, &a[i]) != 1)
            return 1;
    printf("%" PRId64 "\n", best_in(a, n));
    free(a);
    return 0;
}
