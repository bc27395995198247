/* Right on every small list, but its count has 32 bits. */
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n, value, inversions = 0;
    scanf("%d", &n);
    int *tree = calloc(n + 1, sizeof *tree);
    while (scanf("%d", &value) == 1) {
        for (int i = value + 1; i <= n; i += i & -i) inversions += tree[i];
        for (int i = value; i > 0; i -= i & -i) tree[i]++;
    }
    printf("%d\n", inversions);
    return 0;
}
