#include <stdio.h>
#include <stdlib.h>

typedef struct {
    long long *items;
    size_t len, cap;
} List;

static void append(List *l, long long v) {
    if (l->len == l->cap) {
        l->cap = l->cap ? l->cap * 2 : 8;
        l->items = realloc(l->items, l->cap * sizeof *l->items);
    }
    l->items[l->len++] = v;
}

static int has_factor(const List *l, long long c) {
    for (size_t i = 0; i < l->len && l->items[i] * l->items[i] <= c; i++)
        if (c % l->items[i] == 0) return 1;
    return 0;
}

int main(void) {
    char line[64];
    if (!fgets(line, sizeof line, stdin)) return 1;
    long long n = atoll(line);
    List primes = {0};
    for (long long c = 2; c < n; c++)
        if (!has_factor(&primes, c)) append(&primes, c);
    printf("%zu\n", primes.len);
    free(primes.items);
    return 0;
}
