#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define FAR INT64_MAX

struct road {
	int src, dst, km;
};

static int
by_src(const void *a, const void *b)
{
	return ((const struct road *)a)->src - ((const struct road *)b)->src;
}

int
main(void)
{
	int t, n, i, left;
	int64_t sum = 0;

	if (scanf("%d%d", &t, &n) != 2)
		return 1;
	struct road *r = calloc(n + 1, sizeof(*r));
	int *first = calloc(t + 1, sizeof(*first));
	int *todo = calloc(t, sizeof(*todo));
	int64_t *dist = calloc(t + 1, sizeof(*dist));

	for (i = 0; i < n; i++)
		if (scanf("%d%d%d", &r[i].src, &r[i].dst, &r[i].km) != 3)
			return 1;
	qsort(r, n, sizeof(*r), by_src);
	for (i = n - 1; i >= 0; i--)
		first[r[i].src] = i;

	for (i = 0; i < t; i++) {
		todo[i] = i + 1;
		dist[i + 1] = FAR;
	}
	dist[1] = 0;

	for (left = t; left > 0;) {
		int at = 0;
		for (i = 1; i < left; i++)
			if (dist[todo[i]] < dist[todo[at]])
				at = i;
		int u = todo[at];
		if (dist[u] == FAR)
			break;
		todo[at] = todo[--left];
		sum += dist[u];
		/* r[n] is all zero and ends the last group */
		for (i = first[u]; r[i].src == u; i++)
			if (dist[u] + r[i].km < dist[r[i].dst])
				dist[r[i].dst] = dist[u] + r[i].km;
	}
	printf("%d %lld\n", t - left, (long long)sum);
	return 0;
}
