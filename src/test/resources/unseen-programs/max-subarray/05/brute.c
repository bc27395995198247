#include <stdio.h>
#include <stdlib.h>

long long add_up(long long *first, int len)
{
    long long s = 0;
    int k;
    for (k = 0; k < len; k++)
        s = s + first[k];
    return s;
}

int main()
{
    int n, i, len;
    long long *num, max, s;

    scanf("%d", &n);
    num = malloc(sizeof(long long) * n);
    for (i = 0; i < n; i++)
        scanf("%lld", &num[i]);

    max = num[0];
    for (len = 1; len <= n; len++) {
        for (i = 0; i + len <= n; i++) {
            s = add_up(num + i, len);
            if (s > max)
                max = s;
        }
    }
    printf("%lld\n", max);
    free(num);
    return 0;
}
