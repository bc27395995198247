#include <stdio.h>
#include <stdlib.h>

static long read_number(void)
{
	int c = getchar();
	long x = 0;
	while (c != EOF && c < '0')
		c = getchar();
	for (; c >= '0'; c = getchar())
		x = x * 10 + (c - '0');
	return x;
}

int main(void)
{
	long n = read_number();
	int *tree = calloc(n + 1, sizeof *tree);
	long long ans = 0;
	for (long i = 0; i < n; i++) {
		long v = read_number();
		ans += i;
		for (long k = v; k > 0; k -= k & -k)
			ans -= tree[k];
		for (long k = v; k <= n; k += k & -k)
			tree[k]++;
	}
	printf("%lld\n", ans);
	return 0;
}
