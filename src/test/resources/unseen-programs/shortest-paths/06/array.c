#include <stdio.h>
#include <stdlib.h>

struct road {
	int to;
	long len;
	struct road *next;
};

int main(void)
{
	int t, n, reached = 0;
	long long total = 0;
	if (scanf("%d%d", &t, &n) != 2)
		return 1;
	struct road **out = calloc(t + 1, sizeof *out);
	long long *dist = calloc(t + 1, sizeof *dist);
	char *state = calloc(t + 1, 1);	/* 0 unseen, 1 open, 2 done */

	while (n--) {
		int from;
		struct road *r = malloc(sizeof *r);
		if (scanf("%d%d%ld", &from, &r->to, &r->len) != 3)
			return 1;
		r->next = out[from];
		out[from] = r;
	}
	state[1] = 1;
	for (;;) {
		int u = 0;
		for (int v = 1; v <= t; v++)
			if (state[v] == 1 && (!u || dist[v] < dist[u]))
				u = v;
		if (!u)
			break;
		state[u] = 2;
		reached++;
		total += dist[u];
		for (struct road *r = out[u]; r; r = r->next)
			if (!state[r->to] || dist[u] + r->len < dist[r->to]) {
				state[r->to] = 1;
				dist[r->to] = dist[u] + r->len;
			}
	}
	printf("%d %lld\n", reached, total);
	return 0;
}
