#include <bits/stdc++.h>
using namespace std;
using ll = long long;
using P = pair<ll, int>;

int main() {
    ios::sync_with_stdio(0);
    cin.tie(0);
    int t, n;
    cin >> t >> n;
    vector<vector<pair<int, int>>> g(t + 1);
    for (int i = 0, a, b, w; i < n; i++) {
        cin >> a >> b >> w;
        g[a].emplace_back(b, w);
    }
    vector<ll> d(t + 1, LLONG_MAX);
    priority_queue<P, vector<P>, greater<P>> q;
    q.push({d[1] = 0, 1});
    ll cnt = 0, sum = 0;
    while (q.size()) {
        auto [du, u] = q.top();
        q.pop();
        if (du != d[u]) continue;
        cnt++, sum += du;
        for (auto [v, w] : g[u])
            if (du + w < d[v]) q.push({d[v] = du + w, v});
    }
    cout << cnt << " " << sum << "\n";
}
