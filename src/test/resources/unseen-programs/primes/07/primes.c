#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void)
{
	int64_t n;
	if (scanf("%" SCNd64, &n) != 1)
		return 1;

	int64_t root = 2;
	while (root * root < n)
		root++;

	char *mark = calloc(root + 1, 1);
	int64_t *prime = malloc(root * sizeof(int64_t));
	int64_t *next = malloc(root * sizeof(int64_t));
	int64_t np = 0;
	for (int64_t i = 2; i <= root; i++) {
		if (mark[i])
			continue;
		prime[np] = i;
		next[np++] = i * i;
		for (int64_t j = i * i; j <= root; j += i)
			mark[j] = 1;
	}

	/* mark is used again as the window */
	int64_t count = 0;
	for (int64_t lo = 2; lo < n; lo += root) {
		int64_t hi = lo + root < n ? lo + root : n;
		memset(mark, 0, root);
		for (int64_t k = 0; k < np; k++) {
			int64_t j = next[k], p = prime[k];
			for (; j < hi; j += p)
				mark[j - lo] = 1;
			next[k] = j;
		}
		for (int64_t i = 0; i < hi - lo; i++)
			count += !mark[i];
	}
	printf("%" PRId64 "\n", count);
	return 0;
}
