#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define P ((UINT64_C(1) << 61) - 1)
#define B UINT64_C(1181783497276652981)

static uint64_t mul(uint64_t a, uint64_t b)
{
	unsigned __int128 t = (unsigned __int128)a * b;
	return ((uint64_t)(t >> 61) + ((uint64_t)t & P)) % P;
}

static int order(const void *x, const void *y)
{
	uint64_t a = *(const uint64_t *)x, b = *(const uint64_t *)y;
	return (a > b) - (a < b);
}

int main(void)
{
	char head[80];
	long n, m, k = 0, dup = 0;

	if (!fgets(head, sizeof head, stdin) || sscanf(head, "%ld %ld", &n, &m) != 2)
		return 1;
	char *s = malloc(n + 3);
	uint64_t *fp = malloc((n + 1) * sizeof *fp);
	if (!s || !fp || (n > 0 && !fgets(s, n + 3, stdin)))
		return 1;

	uint64_t h = 0, top = 1;
	for (long i = 0; i < n; i++) {
		h = (mul(h, B) + s[i]) % P;
		if (i >= m)
			h = (h + P - mul(top, s[i - m])) % P;
		else
			top = mul(top, B);
		if (i + 1 >= m)
			fp[k++] = h;
	}

	qsort(fp, k, sizeof *fp, order);
	for (long i = 1; i < k; i++)
		dup += fp[i] == fp[i - 1];
	printf("%ld\n", dup);
	return 0;
}
