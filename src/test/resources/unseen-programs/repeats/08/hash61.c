#include <stdio.h>
#include <stdlib.h>

typedef unsigned long long u64;
static const u64 P = (1ULL << 61) - 1;
static const u64 B = 1234567891011121317ULL;

static u64 mul(u64 a, u64 b)
{
	unsigned __int128 z = (unsigned __int128)a * b;
	u64 r = (u64)(z >> 61) + ((u64)z & P);
	return r >= P ? r - P : r;
}

int main(void)
{
	long n, m, i, ans = 0;
	char *line = NULL;
	size_t cap = 0, size = 16;
	u64 h = 0, drop = 1, *set;

	if (getline(&line, &cap, stdin) < 0)
		return 1;
	sscanf(line, "%ld %ld", &n, &m);
	if (m > n || getline(&line, &cap, stdin) < 0) {
		puts("0");
		return 0;
	}
	while (size < 3 * (size_t)n)
		size *= 2;
	set = calloc(size, sizeof(u64));
	for (i = 0; i < m; i++)
		drop = mul(drop, B);
	for (i = 0; i < n; i++) {
		h = (mul(h, B) + line[i]) % P;
		if (i >= m)
			h = (h + P - mul(drop, line[i - m])) % P;
		if (i + 1 < m)
			continue;
		size_t k = (h ^ h >> 29) & (size - 1);
		while (set[k] && set[k] != h + 1)	/* 0 means empty */
			k = (k + 1) & (size - 1);
		if (set[k])
			ans++;
		set[k] = h + 1;
	}
	printf("%ld\n", ans);
	return 0;
}
