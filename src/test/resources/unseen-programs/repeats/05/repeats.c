#include <stdio.h>
#include <stdlib.h>

int same(const char *a, const char *b, long m)
{
    for (long k = 0; k < m; k++)
        if (a[k] != b[k])
            return 0;
    return 1;
}

int main(void)
{
    long n, m, count = 0;
    int ch;
    scanf("%ld %ld", &n, &m);
    while ((ch = getchar()) != '\n' && ch != EOF)
        ;
    char *text = malloc(n + 1);
    for (long i = 0; i < n; i++)
        text[i] = getchar();

    for (long i = 1; i + m <= n; i++) {
        for (long j = 0; j < i; j++) {
            if (same(text + i, text + j, m)) {
                count++;
                break;
            }
        }
    }
    printf("%ld\n", count);
    free(text);
    return 0;
}
