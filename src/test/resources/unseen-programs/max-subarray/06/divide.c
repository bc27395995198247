#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

typedef long long i64;

static i64 max2(i64 a, i64 b) { return a > b ? a : b; }

/* best sum of 1..count numbers, walking from p in direction dir */
static i64 reach(const int *p, int count, int dir)
{
	i64 sum = 0, best = LLONG_MIN;
	for (int k = 0; k < count; k++) {
		sum += p[k * dir];
		best = max2(best, sum);
	}
	return best;
}

static i64 solve(const int *a, int n)
{
	if (n == 1)
		return *a;
	int h = n / 2;
	i64 crossing = reach(a + h - 1, h, -1) + reach(a + h, n - h, +1);
	return max2(crossing, max2(solve(a, h), solve(a + h, n - h)));
}

int main(void)
{
	int n;
	if (scanf("%d", &n) != 1)
		return EXIT_FAILURE;
	int *a = calloc(n, sizeof *a);
	for (int i = 0; i < n; i++)
		if (scanf("%d", a + i) != 1)
			return EXIT_FAILURE;
	printf("%lld\n", solve(a, n));
	free(a);
	return EXIT_SUCCESS;
}
