/* Sort the suffixes; equal windows end up next to each other. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int by_text(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

int main(void) {
    size_t n, m;
    if (scanf("%zu %zu ", &n, &m) != 2) return 1;
    if (m > n) {
        printf("0\n");
        return 0;
    }

    size_t k = n - m + 1;
    char *text = malloc(n + 1);
    char **suffix = malloc(k * sizeof(char *));
    if (!text || !suffix) return 1;
    text[fread(text, 1, n, stdin)] = '\0';

    for (size_t i = 0; i < k; i++) suffix[i] = text + i;
    qsort(suffix, k, sizeof(char *), by_text);

    size_t same = 0;
    for (size_t i = 1; i < k; i++)
        if (strncmp(suffix[i - 1], suffix[i], m) == 0) same++;

    printf("%zu\n", same);
    free(suffix);
    free(text);
    return 0;
}
