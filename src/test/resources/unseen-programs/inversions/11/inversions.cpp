#include <bits/stdc++.h>
using namespace std;
typedef long long ll;

vector<int> seg;

void add(int node, int l, int r, int v) {
    seg[node]++;
    if (l == r) return;
    int mid = l + (r - l) / 2;
    if (v <= mid) add(2 * node, l, mid, v);
    else add(2 * node + 1, mid + 1, r, v);
}

ll query(int node, int l, int r, int a, int b) {
    if (b < l || r < a) return 0;
    if (a <= l && r <= b) return seg[node];
    int mid = l + (r - l) / 2;
    return query(2 * node, l, mid, a, b) + query(2 * node + 1, mid + 1, r, a, b);
}

int main() {
    int n;
    scanf("%d", &n);
    seg.assign(4 * (size_t)n, 0);
    ll ans = 0;
    for (int i = 0; i < n; i++) {
        int v;
        scanf("%d", &v);
        if (v < n) ans += query(1, 1, n, v + 1, n);
        add(1, 1, n, v);
    }
    printf("%lld\n", ans);
}
