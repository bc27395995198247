/* Numbers a Fenwick tree from 0, where adding the lowest bit goes nowhere. */
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n, value;
    long long inversions = 0;
    scanf("%d", &n);
    unsigned *tree = calloc(n, sizeof *tree);
    for (int seen = 0; scanf("%d", &value) == 1; seen++) {
        inversions += seen;
        for (int i = value - 1; i > 0; i -= i & -i) inversions -= tree[i];
        for (int i = value - 1; i < n; i += i & -i) tree[i]++;
    }
    printf("%lld\n", inversions);
    return 0;
}
