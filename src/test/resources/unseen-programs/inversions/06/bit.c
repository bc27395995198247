#include <stdio.h>
#include <stdlib.h>

static int rd(void)
{
	int c, x = 0;
	do c = getchar(); while (c != EOF && c < '0');
	for (; c >= '0'; c = getchar())
		x = x * 10 + c - '0';
	return x;
}

int main(void)
{
	int n = rd();
	int *t = calloc(n + 1, sizeof *t);
	unsigned long long inv = 0;
	for (int i = 0; i < n; i++) {
		int v = rd(), le = 0;
		for (int k = v; k; k &= k - 1)
			le += t[k];
		inv += i - le;
		for (int k = v; k <= n; k += k & -k)
			t[k]++;
	}
	printf("%llu\n", inv);
	return 0;
}
