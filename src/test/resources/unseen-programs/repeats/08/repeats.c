#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static const uint64_t P = (1ULL << 61) - 1;
static const uint64_t B = 1234567891234567891ULL;

static uint64_t mul(uint64_t a, uint64_t b)
{
    __uint128_t t = (__uint128_t)a * b;
    uint64_t r = (uint64_t)(t & P) + (uint64_t)(t >> 61);
    return r >= P ? r - P : r;
}

static int by_value(const void *a, const void *b)
{
    uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

int main(void)
{
    long n, m;
    if (scanf("%ld %ld ", &n, &m) != 2)
        return 1;
    long count = 0;
    if (m <= n) {
        uint64_t *h = calloc(n + 1, sizeof *h);
        for (long i = 0; i < n; i++)
            h[i + 1] = (mul(h[i], B) + getchar()) % P;
        uint64_t shift = 1;
        for (long i = 0; i < m; i++)
            shift = mul(shift, B);
        long k = n - m + 1;
        for (long i = 0; i < k; i++)
            h[i] = (h[i + m] + P - mul(h[i], shift)) % P;
        qsort(h, k, sizeof *h, by_value);
        for (long i = 1; i < k; i++)
            count += h[i] == h[i - 1];
        free(h);
    }
    printf("%ld\n", count);
    return 0;
}
