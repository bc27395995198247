#include <stdio.h>
#include <stdlib.h>

typedef long long i64;

static i64 max2(i64 a, i64 b) { return a > b ? a : b; }

static i64 crossing(const i64 *a, long lo, long mid, long hi)
{
    i64 left = a[mid], right = a[mid + 1], sum = 0;
    for (long i = mid; i >= lo; i--) {
        sum += a[i];
        left = max2(left, sum);
    }
    sum = 0;
    for (long i = mid + 1; i <= hi; i++) {
        sum += a[i];
        right = max2(right, sum);
    }
    return left + right;
}

static i64 solve(const i64 *a, long lo, long hi)
{
    if (lo == hi)
        return a[lo];
    long mid = (lo + hi) / 2;
    return max2(max2(solve(a, lo, mid), solve(a, mid + 1, hi)), crossing(a, lo, mid, hi));
}

int main(void)
{
    long n;
    scanf("%ld", &n);
    i64 *a = malloc(n * sizeof(i64));
    for (long i = 0; i < n; i++)
        scanf("%lld", &a[i]);
    printf("%lld\n", solve(a, 0, n - 1));
    return 0;
}
