#include <stdio.h>
#include <stdlib.h>

#define SHIFT 6
#define PAGE (1 << SHIFT)

struct page {
    unsigned total;
    unsigned slot[PAGE];
};

static unsigned long count_below(const struct page *book, unsigned value)
{
    unsigned long sum = 0;
    const struct page *p, *home = book + (value >> SHIFT);

    for (p = book; p != home; p++)
        sum += p->total;
    for (unsigned s = 0; s < (value & (PAGE - 1)); s++)
        sum += home->slot[s];
    return sum;
}

int main(void)
{
    unsigned n;
    if (scanf("%u", &n) != 1) return EXIT_FAILURE;

    unsigned *values = malloc(sizeof(unsigned) * n);
    struct page *book = calloc((n >> SHIFT) + 1, sizeof(struct page));
    for (unsigned i = 0; i < n; i++)
        if (scanf("%u", &values[i]) != 1) return EXIT_FAILURE;

    unsigned long long inversions = 0;
    while (n > 0) {
        unsigned v = values[--n];
        inversions += count_below(book, v);
        book[v >> SHIFT].total++;
        book[v >> SHIFT].slot[v & (PAGE - 1)]++;
    }
    printf("%llu\n", inversions);
    free(book);
    free(values);
    return EXIT_SUCCESS;
}
