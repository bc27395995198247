#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int m;
static int cmp(const void *a, const void *b) { return strncmp(*(char *const *)a, *(char *const *)b, m); }
int main(void) {
    int n, k = 0, count = 0;
    scanf("%d %d ", &n, &m);
    char *s = calloc(n + 1, 1), **p = malloc((n + 1) * sizeof *p);
    fread(s, 1, n, stdin);
    for (; k + m <= n; k++) p[k] = s + k;
    qsort(p, k, sizeof *p, cmp);
    for (int i = 1; i < k; i++) count += cmp(p + i - 1, p + i) == 0;
    printf("%d\n", count);
}
