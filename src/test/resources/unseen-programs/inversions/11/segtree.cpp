#include <cstdio>
#include <vector>
using namespace std;

struct SegTree {
    vector<int> sum;
    explicit SegTree(int n) : sum(4 * n + 4) {}
    void add(int node, int l, int r, int x) {
        sum[node]++;
        if (l == r) return;
        int mid = (l + r) / 2;
        if (x <= mid) add(2 * node, l, mid, x);
        else add(2 * node + 1, mid + 1, r, x);
    }
    int query(int node, int l, int r, int a, int b) {
        if (b < l || r < a) return 0;
        if (a <= l && r <= b) return sum[node];
        int mid = (l + r) / 2;
        return query(2 * node, l, mid, a, b) + query(2 * node + 1, mid + 1, r, a, b);
    }
};

int main() {
    int n;
    scanf("%d", &n);
    SegTree tree(n);
    long long ans = 0;
    for (int i = 0; i < n; i++) {
        int x;
        scanf("%d", &x);
        ans += tree.query(1, 1, n, x + 1, n);
        tree.add(1, 1, n, x);
    }
    printf("%lld\n", ans);
}
