#include <stdio.h>
#include <stdlib.h>

/* Swapping two neighbours that are out of order removes exactly one inversion. */
int main(void)
{
    int n, i, end;
    long long swaps = 0;
    int *list;

    if (scanf("%d", &n) != 1)
        return 1;
    list = malloc(n * sizeof(int));
    for (i = 0; i < n; i++)
        scanf("%d", &list[i]);

    end = n;
    do {
        int last = 0;
        for (i = 1; i < end; i++) {
            if (list[i - 1] > list[i]) {
                int temp = list[i];
                list[i] = list[i - 1];
                list[i - 1] = temp;
                swaps++;
                last = i;
            }
        }
        end = last;
    } while (end > 1);

    printf("%lld\n", swaps);
    free(list);
    return 0;
}
