#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    int n, m, hits = 0;
    scanf("%d %d ", &n, &m);
    char *text = calloc(n + 2, 1);
    fgets(text, n + 1, stdin);
    for (int i = 1; i + m <= n; i++) {
        int j = i;
        while (--j >= 0 && strncmp(text + i, text + j, m))
            ;
        hits += j >= 0;
    }
    printf("%d\n", hits);
    return 0;
}
