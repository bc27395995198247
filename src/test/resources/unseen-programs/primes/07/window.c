#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct marker {
	uint64_t step;
	uint64_t next;
};

int main(void)
{
	uint64_t n, w = 2, count = 0;
	size_t nm = 0;

	if (scanf("%" SCNu64, &n) != 1)
		return EXIT_FAILURE;
	while (w * w < n)
		w++;

	char *gone = calloc(w + 1, 1);
	struct marker *mk = malloc((w / 2 + 2) * sizeof(struct marker));
	if (gone == NULL || mk == NULL)
		return EXIT_FAILURE;

	for (uint64_t p = 2; p <= w; p++) {
		if (gone[p])
			continue;
		mk[nm].step = p;
		mk[nm].next = p * p;
		nm++;
		for (uint64_t q = p * p; q <= w; q += p)
			gone[q] = 1;
	}

	/* the same buffer now slides over [2, n) */
	for (uint64_t lo = 2; lo < n; lo += w) {
		uint64_t hi = lo + w < n ? lo + w : n;

		memset(gone, 0, w);
		for (size_t k = 0; k < nm; k++) {
			uint64_t q = mk[k].next;
			for (; q < hi; q += mk[k].step)
				gone[q - lo] = 1;
			mk[k].next = q;
		}
		for (uint64_t x = lo; x < hi; x++)
			count += !gone[x - lo];
	}

	printf("%" PRIu64 "\n", count);
	free(gone);
	free(mk);
	return 0;
}
