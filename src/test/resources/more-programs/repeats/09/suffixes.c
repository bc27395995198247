#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t n, m;

static int by_prefix(const void *a, const void *b)
{
	return memcmp(*(char *const *)a, *(char *const *)b, m);
}

int main(void)
{
	if (scanf("%zu %zu ", &n, &m) != 2 || m > n) {
		puts("0");
		return 0;
	}
	char *text = malloc(n), **suffix = malloc(n * sizeof *suffix);
	size_t count = fread(text, 1, n, stdin) - m + 1, same = 0;
	for (size_t i = 0; i < count; i++)
		suffix[i] = text + i;
	qsort(suffix, count, sizeof *suffix, by_prefix);
	for (size_t i = 1; i < count; i++)
		same += !by_prefix(suffix + i - 1, suffix + i);
	printf("%zu\n", same);
	return 0;
}
