#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t m;

static int compare(const void *x, const void *y) {
    return strncmp(*(char *const *)x, *(char *const *)y, m);
}

int main(void) {
    size_t n;
    if (scanf("%zu %zu ", &n, &m) != 2) return 1;
    if (m > n) {
        puts("0");
        return 0;
    }
    char *text = calloc(n + 3, 1);
    if (!fgets(text, n + 3, stdin)) return 1;
    size_t k = n - m + 1;
    char **start = malloc(k * sizeof *start);
    for (size_t i = 0; i < k; i++) start[i] = text + i;
    qsort(start, k, sizeof *start, compare);
    size_t equal = 0;
    for (size_t i = 1; i < k; i++)
        if (compare(&start[i - 1], &start[i]) == 0) equal++;
    printf("%zu\n", equal);
    return 0;
}
