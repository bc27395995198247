#include <stdio.h>
int a[1000000];
int main(void) {
    int n;
    long long shifts = 0;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        int x, j = i;
        scanf("%d", &x);
        while (j > 0 && a[j - 1] > x) {
            a[j] = a[j - 1];
            j--;
            shifts++;
        }
        a[j] = x;
    }
    printf("%lld\n", shifts);
    return 0;
}
