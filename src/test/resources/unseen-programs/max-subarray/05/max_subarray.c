#include <stdio.h>
#include <stdlib.h>

int main()
{
    int n, len, i, k;
    scanf("%d", &n);
    long long *arr = malloc(n * sizeof(long long));
    for (i = 0; i < n; i++)
        scanf("%lld", &arr[i]);

    long long max = arr[0];
    for (len = 1; len <= n; len++)
    {
        for (i = 0; i + len <= n; i++)
        {
            long long sum = 0;
            for (k = 0; k < len; k++)
                sum = sum + arr[i + k];
            if (sum > max)
                max = sum;
        }
    }
    printf("%lld\n", max);
    return 0;
}
