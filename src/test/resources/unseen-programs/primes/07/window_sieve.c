#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WINDOW 32768 /* odd numbers in one window */

typedef struct {
    uint64_t prime;
    uint64_t next; /* index of the next odd multiple; index i is 2i+1 */
} striker_t;

static unsigned char alive[WINDOW];

int main(void) {
    char line[64];
    if (!fgets(line, sizeof line, stdin)) return 1;
    uint64_t n = strtoull(line, NULL, 10);
    if (n < 3) {
        puts("0");
        return 0;
    }

    uint64_t root = 1;
    while (root * root < n) root++;

    char *small = calloc(root + 1, 1);
    striker_t *list = NULL;
    size_t used = 0, cap = 0;
    for (uint64_t p = 3; p <= root; p += 2) {
        if (small[p]) continue;
        for (uint64_t q = p * p; q <= root; q += 2 * p) small[q] = 1;
        if (used == cap) {
            cap = cap ? 2 * cap : 16;
            list = realloc(list, cap * sizeof *list);
        }
        list[used++] = (striker_t){p, p * p / 2};
    }
    free(small);

    uint64_t total = 1, end = n / 2;
    for (uint64_t lo = 1; lo < end; lo += WINDOW) {
        uint64_t hi = lo + WINDOW < end ? lo + WINDOW : end;
        memset(alive, 1, hi - lo);
        for (striker_t *s = list; s != list + used; s++) {
            uint64_t k = s->next, p = s->prime;
            for (; k < hi; k += p) alive[k - lo] = 0;
            s->next = k;
        }
        for (uint64_t k = 0; k < hi - lo; k++) total += alive[k];
    }

    printf("%" PRIu64 "\n", total);
    free(list);
    return 0;
}
