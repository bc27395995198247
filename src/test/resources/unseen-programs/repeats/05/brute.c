#include <stdio.h>
#include <stdlib.h>

int appears_earlier(char *s, int pos, int m)
{
    int j, k;
    for (j = 0; j < pos; j++)
    {
        k = 0;
        while (k < m && s[j + k] == s[pos + k])
            k++;
        if (k == m)
            return 1;
    }
    return 0;
}

int main()
{
    int n, m, i, c, total = 0;
    char *s;

    if (scanf("%d %d", &n, &m) != 2)
        return 1;
    do
        c = getchar();
    while (c != '\n' && c != EOF);

    s = malloc(n + 1);
    for (i = 0; i < n; i++)
        s[i] = getchar();

    for (i = 0; i + m <= n; i++)
        total += appears_earlier(s, i, m);

    printf("%d\n", total);
    free(s);
    return 0;
}
