#include <stdio.h>
#include <stdlib.h>

int main()
{
    int n, i, j, from, size = 1;
    long long total = 0;
    int *list, *freq, *bigger;

    scanf("%d", &n);
    list = malloc(n * sizeof(int));
    freq = calloc(n + 2, sizeof(int));
    bigger = calloc(n + 2, sizeof(int));
    for (i = 0; i < n; i++)
        scanf("%d", list + i);
    while (size * size < n)
        size++;

    for (from = 0; from < n; from += size)
    {
        int to = from + size > n ? n : from + size;
        for (i = from; i < to; i++)
        {
            total += bigger[list[i]];
            for (j = from; j < i; j++)
                if (list[j] > list[i])
                    total++;
            freq[list[i]]++;
        }
        /* bigger[v]: how many values above v in finished chunks */
        for (i = n - 1; i >= 1; i--)
            bigger[i] = bigger[i + 1] + freq[i + 1];
    }
    printf("%lld\n", total);
    return 0;
}
