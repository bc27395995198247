#include <bits/stdc++.h>
using namespace std;
using ll = long long;
const ll INF = LLONG_MAX;

int main() {
    cin.tie(0)->sync_with_stdio(0);
    int t, n;
    cin >> t >> n;
    vector<vector<pair<int, int>>> g(t + 1);
    for (int i = 0, a, b, c; i < n; i++) {
        cin >> a >> b >> c;
        g[a].emplace_back(b, c);
    }
    vector<ll> d(t + 1, INF);
    set<pair<ll, int>> s{{d[1] = 0, 1}};
    ll cnt = 0, tot = 0;
    while (s.size()) {
        auto [du, u] = *s.begin();
        s.erase(s.begin());
        cnt++, tot += du;
        for (auto [v, w] : g[u]) if (du + w < d[v]) {
            s.erase({d[v], v});
            s.insert({d[v] = du + w, v});
        }
    }
    cout << cnt << ' ' << tot << '\n';
}
