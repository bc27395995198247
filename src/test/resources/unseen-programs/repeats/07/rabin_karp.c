#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RADIX 257
#define MODULUS 1000000007LL

struct entry {
	long long hash;
	int pos;
	struct entry *next;
};

static struct entry **table;
static int nbuckets;

/* Returns 1 if the window was already in the table, else adds it. */
static int lookup_or_add(const char *s, int pos, int m, long long hash)
{
	struct entry **slot = &table[hash % nbuckets], *e;

	for (e = *slot; e; e = e->next)
		if (e->hash == hash && !memcmp(s + e->pos, s + pos, m))
			return 1;
	e = malloc(sizeof(*e));
	e->hash = hash;
	e->pos = pos;
	e->next = *slot;
	*slot = e;
	return 0;
}

int main(void)
{
	char *s = NULL;
	size_t cap = 0;
	int n, m, found = 0;
	long long h = 0, top = 1;

	if (getline(&s, &cap, stdin) < 0 || sscanf(s, "%d%d", &n, &m) != 2)
		return 1;
	if (m > n || getline(&s, &cap, stdin) < 0) {
		puts("0");
		return 0;
	}
	nbuckets = 2 * n + 1;
	table = calloc(nbuckets, sizeof(*table));

	for (int i = 0; i < n; i++) {
		h = (h * RADIX + s[i]) % MODULUS;
		if (i < m)
			top = top * RADIX % MODULUS;
		else
			h = (h + MODULUS - top * s[i - m] % MODULUS) % MODULUS;
		if (i >= m - 1)
			found += lookup_or_add(s, i - m + 1, m, h);
	}
	printf("%d\n", found);
	return 0;
}
