#include <stdio.h>
#include <stdlib.h>

typedef struct {
    long long *item;
    size_t used, room;
} List;

static void append(List *l, long long x) {
    if (l->used == l->room) {
        l->room = l->room ? 2 * l->room : 8;
        l->item = realloc(l->item, l->room * sizeof *l->item);
        if (!l->item) exit(2);
    }
    l->item[l->used++] = x;
}

static int has_factor(const List *l, long long x) {
    for (size_t k = 0; k < l->used && l->item[k] * l->item[k] <= x; k++)
        if (x % l->item[k] == 0) return 1;
    return 0;
}

int main(void) {
    char line[64];
    if (!fgets(line, sizeof line, stdin)) return 1;
    long long n = atoll(line);

    List known = {NULL, 0, 0};
    if (n > 2) append(&known, 2);
    for (long long x = 3; x < n; x += 2)
        if (!has_factor(&known, x)) append(&known, x);

    printf("%zu\n", known.used);
    free(known.item);
    return 0;
}
