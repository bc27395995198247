/* Keeps its sums in 32 bits. */
#include <stdio.h>

int main(void) {
    int n, value, best = -1000000000, ending_here = 0;
    scanf("%d", &n);
    while (n-- > 0 && scanf("%d", &value) == 1) {
        ending_here = (ending_here > 0 ? ending_here : 0) + value;
        best = ending_here > best ? ending_here : best;
    }
    printf("%d\n", best);
    return 0;
}
