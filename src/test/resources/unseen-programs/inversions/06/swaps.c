/* Every swap of two neighbours removes exactly one inversion. */
#include <stdio.h>
#include <stdlib.h>

void swap(int *p, int *q) {
    int tmp = *p;
    *p = *q;
    *q = tmp;
}

int main() {
    int n, i, j;
    int *arr;
    unsigned long long swaps = 0;

    scanf("%d", &n);
    arr = (int *)malloc(n * sizeof(int));
    for (i = 0; i < n; i++) {
        scanf("%d", &arr[i]);
    }
    for (i = 1; i < n; i++) {
        j = i;
        while (j > 0 && arr[j - 1] > arr[j]) {
            swap(&arr[j - 1], &arr[j]);
            swaps++;
            j--;
        }
    }
    printf("%llu\n", swaps);
    free(arr);
    return 0;
}
