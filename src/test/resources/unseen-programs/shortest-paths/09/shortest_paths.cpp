#include <bits/stdc++.h>
using namespace std;
const long long INF = LLONG_MAX;

int main() {
    int t, n;
    cin >> t >> n;
    vector<vector<pair<int, int>>> g(t + 1);
    for (int i = 0; i < n; i++) {
        int a, b, w;
        cin >> a >> b >> w;
        g[a].push_back({b, w});
    }
    vector<long long> d(t + 1, INF);
    vector<bool> queued(t + 1);
    queue<int> q;
    d[1] = 0;
    q.push(1);
    while (!q.empty()) {
        int u = q.front();
        q.pop();
        queued[u] = false;
        for (auto [v, w] : g[u]) {
            if (d[u] + w >= d[v]) continue;
            d[v] = d[u] + w;
            if (!queued[v]) {
                queued[v] = true;
                q.push(v);
            }
        }
    }
    long long cnt = 0, sum = 0;
    for (long long x : d)
        if (x != INF) cnt++, sum += x;
    cout << cnt << " " << sum << endl;
}
