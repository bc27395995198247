/* Sort the suffixes; equal substrings then end up next to each other. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int by_text(const void *x, const void *y) {
    return strcmp(*(char *const *)x, *(char *const *)y);
}

int main(void) {
    char head[100];
    int n = 0, m = 1;
    if (fgets(head, sizeof head, stdin)) sscanf(head, "%d %d", &n, &m);
    if (n <= m) {
        printf("0\n");
        return EXIT_SUCCESS;
    }

    char *buf = calloc(n + 1, 1);
    if (fread(buf, 1, n, stdin) != (size_t)n) return EXIT_FAILURE;

    int starts = n - m + 1;
    char **suffix = malloc(starts * sizeof(char *));
    for (int i = 0; i < starts; i++) suffix[i] = &buf[i];
    qsort(suffix, starts, sizeof(char *), by_text);

    int dups = 0;
    for (int i = 1; i < starts; i++)
        if (strncmp(suffix[i - 1], suffix[i], m) == 0) dups++;

    printf("%d\n", dups);
    free(suffix);
    free(buf);
    return EXIT_SUCCESS;
}
