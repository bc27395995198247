#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int width;

static int by_text(const void *a, const void *b)
{
    return strncmp(*(char *const *)a, *(char *const *)b, width);
}

int main(void)
{
    char head[80];
    int n;
    if (!fgets(head, sizeof head, stdin) || sscanf(head, "%d %d", &n, &width) != 2)
        return 1;
    if (width > n) {
        puts("0");
        return 0;
    }
    char *text = malloc(n + 3);
    if (!fgets(text, n + 3, stdin))
        return 1;
    int k = n - width + 1, same = 0;
    char **start = malloc(k * sizeof *start);
    for (int i = 0; i < k; i++)
        start[i] = text + i;
    qsort(start, k, sizeof *start, by_text);
    for (int i = 1; i < k; i++)
        if (by_text(&start[i - 1], &start[i]) == 0)
            same++;
    printf("%d\n", same);
    return 0;
}
