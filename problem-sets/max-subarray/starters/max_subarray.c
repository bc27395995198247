#include <stdio.h>
#include <stdlib.h>

long long largest_sum(int *values, int n) {
    /* Your method goes here. */
    return 0;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) {
        return 1;
    }
    int *values = malloc(n * sizeof *values);
    for (int i = 0; i < n; i++) {
        if (scanf("%d", &values[i]) != 1) {
            return 1;
        }
    }
    printf("%lld\n", largest_sum(values, n));
    free(values);
    return 0;
}
