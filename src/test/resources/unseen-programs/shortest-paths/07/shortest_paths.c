#include <stdio.h>
#include <stdlib.h>

static long long *dist;
static int *heap, *where, size;

static int get(void)
{
	int c, x = 0;
	while ((c = getchar()) != EOF && c < '0')
		;
	for (; c >= '0'; c = getchar())
		x = x * 10 + (c - '0');
	return x;
}

static void place(int i, int v)
{
	heap[i] = v;
	where[v] = i;
}

static void rise(int i)
{
	int v = heap[i];
	for (; i > 1 && dist[heap[i / 2]] > dist[v]; i /= 2)
		place(i, heap[i / 2]);
	place(i, v);
}

static int pop(void)
{
	int top = heap[1], v = heap[size--], i = 1;
	while (2 * i <= size) {
		int c = 2 * i;
		if (c < size && dist[heap[c + 1]] < dist[heap[c]])
			c++;
		if (dist[heap[c]] >= dist[v])
			break;
		place(i, heap[c]);
		i = c;
	}
	place(i, v);
	return top;
}

int main(void)
{
	int t = get();
	int n = get();
	int *first = calloc(t + 1, sizeof(int));
	int *next = calloc(n + 1, sizeof(int));
	int *to = calloc(n + 1, sizeof(int));
	int *len = calloc(n + 1, sizeof(int));
	for (int e = 1; e <= n; e++) {
		int u = get();
		to[e] = get();
		len[e] = get();
		next[e] = first[u];
		first[u] = e;
	}
	dist = calloc(t + 1, sizeof *dist);
	heap = calloc(t + 1, sizeof *heap);
	where = calloc(t + 1, sizeof *where);
	place(++size, 1);
	long long count = 0, sum = 0;
	while (size) {
		int u = pop();
		count++;
		sum += dist[u];
		for (int e = first[u]; e; e = next[e]) {
			int v = to[e];
			if (!where[v])
				place(++size, v);
			else if (dist[u] + len[e] >= dist[v])
				continue;
			dist[v] = dist[u] + len[e];
			rise(where[v]);
		}
	}
	printf("%lld %lld\n", count, sum);
	return 0;
}
