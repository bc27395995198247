#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
typedef pair<ll,int> pli;
const ll INF = LLONG_MAX;

int t, n;
vector<pli> seg;

void upd(int v, ll x) {
    int p = v + t;
    seg[p] = {x, v};
    for (p >>= 1; p; p >>= 1) seg[p] = min(seg[2*p], seg[2*p+1]);
}

signed main() {
    ios::sync_with_stdio(0); cin.tie(0);
    cin >> t >> n;
    vector<vector<array<int,2>>> g(t);
    while (n--) {
        int a, b, w; cin >> a >> b >> w;
        g[a-1].push_back({b-1, w});
    }
    seg.assign(2*t, {INF, -1});
    vector<ll> d(t, INF);
    upd(0, d[0] = 0);
    ll c = 0, s = 0;
    while (seg[1].first != INF) {
        int u = seg[1].second;
        upd(u, INF);
        c++; s += d[u];
        for (auto [v, w] : g[u]) if (d[u] + w < d[v]) upd(v, d[v] = d[u] + w);
    }
    cout << c << ' ' << s << '\n';
}
