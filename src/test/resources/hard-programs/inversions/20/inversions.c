#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int cmp(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
long long count(int *a, int n) {
    long long r = 0;
    if (n <= 256) {
        for (int i = 0; i < n; i++)
            for (int j = 0; j < i; j++) r += a[j] > a[i];
        qsort(a, n, sizeof(int), cmp);
        return r;
    }
    int h = n / 2, i = 0, j = h, k = 0;
    r = count(a, h) + count(a + h, n - h);
    int *t = malloc(n * sizeof(int));
    while (k < n) {
        if (j == n || (i < h && a[i] <= a[j])) t[k++] = a[i++];
        else { t[k++] = a[j++]; r += h - i; }
    }
    memcpy(a, t, n * sizeof(int));
    free(t);
    return r;
}
int main(void) {
    int n;
    scanf("%d", &n);
    int *a = malloc(n * sizeof(int));
    for (int i = 0; i < n; i++) scanf("%d", a + i);
    printf("%lld\n", count(a, n));
}
