#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

struct arc {
	int to, w;
	struct arc *next;
};

static long long *key;
static int *heap, *slot, size; /* slot[v] == 0: v is not in the heap */

static void place(int v, int i)
{
	heap[i] = v;
	slot[v] = i;
}

static void decrease(int v, long long k)
{
	int i = slot[v] ? slot[v] : ++size;

	key[v] = k;
	for (; i > 1 && key[heap[i / 2]] > k; i /= 2)
		place(heap[i / 2], i);
	place(v, i);
}

static int extract(void)
{
	int top = heap[1], v = heap[size--], i = 1;

	while (2 * i <= size) {
		int c = 2 * i;
		if (c < size && key[heap[c + 1]] < key[heap[c]])
			c++;
		if (key[heap[c]] >= key[v])
			break;
		place(heap[c], i);
		i = c;
	}
	place(v, i);
	slot[top] = 0;
	return top;
}

int main(void)
{
	int t, n, reached = 0;
	long long sum = 0;

	if (scanf("%d%d", &t, &n) != 2)
		return 1;
	struct arc **adj = calloc(t + 1, sizeof *adj);
	key = calloc(t + 1, sizeof *key);
	heap = calloc(t + 1, sizeof *heap);
	slot = calloc(t + 1, sizeof *slot);
	while (n-- > 0) {
		struct arc *a = malloc(sizeof *a);
		int u;
		if (scanf("%d%d%d", &u, &a->to, &a->w) != 3)
			return 1;
		a->next = adj[u];
		adj[u] = a;
	}
	for (int v = 1; v <= t; v++)
		key[v] = LLONG_MAX;

	decrease(1, 0);
	while (size) {
		int u = extract();
		reached++;
		sum += key[u];
		for (struct arc *a = adj[u]; a; a = a->next)
			if (key[u] + a->w < key[a->to])
				decrease(a->to, key[u] + a->w);
	}
	printf("%d %lld\n", reached, sum);
	return 0;
}
