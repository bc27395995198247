#include <stdio.h>
#include <stdlib.h>

static int read_int(void)
{
	int c = getchar(), x = 0;

	while (c != EOF && c < '0')
		c = getchar();
	for (; c >= '0'; c = getchar())
		x = x * 10 + (c - '0');
	return x;
}

int main(void)
{
	int n = read_int();
	int *tree = calloc(n + 1, sizeof *tree);
	long long inv = 0;

	for (int seen = 0; seen < n; seen++) {
		int v = read_int();

		inv += seen;
		for (int k = v; k; k &= k - 1)
			inv -= tree[k];
		for (int k = v; k <= n; k += k & -k)
			tree[k]++;
	}
	printf("%lld\n", inv);
	free(tree);
	return 0;
}
