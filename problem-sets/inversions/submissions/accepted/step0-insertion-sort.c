/* Insertion sort makes one move for each inversion. */
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n;
    long long moves = 0;
    scanf("%d", &n);
    int *a = malloc(n * sizeof *a);
    for (int i = 0; i < n; i++) {
        int value, j = i;
        scanf("%d", &value);
        for (; j > 0 && a[j - 1] > value; j--, moves++) a[j] = a[j - 1];
        a[j] = value;
    }
    printf("%lld\n", moves);
    return 0;
}
