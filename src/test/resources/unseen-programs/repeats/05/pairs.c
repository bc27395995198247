#include <stdio.h>
#include <stdlib.h>

int same(char *a, char *b, int len)
{
    while (len > 0 && *a == *b) {
        a++;
        b++;
        len--;
    }
    return len == 0;
}

int main()
{
    int n, m, i, j, count = 0;
    char *text;

    scanf("%d %d ", &n, &m);
    text = (char *)malloc(n + 1);
    for (i = 0; i < n; i++)
        text[i] = getchar();

    for (i = 0; i <= n - m; i++) {
        j = i - 1;
        while (j >= 0 && !same(text + i, text + j, m))
            j--;
        if (j >= 0)
            count++;
    }

    printf("%d\n", count);
    free(text);
    return 0;
}
