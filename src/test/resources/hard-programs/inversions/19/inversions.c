#include <stdio.h>
#define LEAVES (1 << 21)
int tree[2 * LEAVES];
void build(int p) {
    if (p >= LEAVES) { tree[p] = 0; return; }
    build(2 * p);
    build(2 * p + 1);
    tree[p] = tree[2 * p] + tree[2 * p + 1];
}
int main(void) {
    int n, v;
    long long ans = 0;
    build(1);
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        scanf("%d", &v);
        for (int p = v + LEAVES; p > 1; p /= 2) {
            if (p % 2 == 0) ans += tree[p + 1];
            tree[p]++;
        }
    }
    printf("%lld\n", ans);
    return 0;
}
