#include <stdio.h>
#include <stdlib.h>

int main()
{
    int n;
    long long shifts = 0;
    scanf("%d", &n);
    int *a = (int *)malloc(sizeof(int) * n);
    for (int i = 0; i < n; i++) {
        int key, j = i;
        scanf("%d", &key);
        while (j > 0 && a[j - 1] > key) {
            a[j] = a[j - 1];
            j--;
            shifts++;
        }
        a[j] = key;
    }
    printf("%lld\n", shifts);
    free(a);
    return 0;
}
