#include <stdio.h>
#include <stdlib.h>

long long best_of_width(const long long *v, int n, int width)
{
    long long window = 0;
    int i;
    for (i = 0; i < width; i++)
        window += v[i];
    long long top = window;
    for (; i < n; i++) {
        window += v[i] - v[i - width];
        if (window > top)
            top = window;
    }
    return top;
}

int main(void)
{
    int n;
    scanf("%d", &n);
    long long *v = malloc(n * sizeof *v);
    for (int i = 0; i < n; i++)
        scanf("%lld", &v[i]);

    long long top = v[0];
    for (int width = 1; width <= n; width++) {
        long long t = best_of_width(v, n, width);
        if (t > top)
            top = t;
    }
    printf("%lld\n", top);
    free(v);
    return 0;
}
