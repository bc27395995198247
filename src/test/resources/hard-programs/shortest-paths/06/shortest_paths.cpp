#include <iostream>
#include <queue>
#include <vector>
using namespace std;
int main() {
    int t, n;
    cin >> t >> n;
    vector<vector<pair<int, int>>> g(t + 1);
    for (int a, b, w; n-- && cin >> a >> b >> w;) g[a].push_back({b, w});
    vector<long long> d(t + 1, -1);
    vector<bool> waiting(t + 1);
    queue<int> q;
    q.push(1);
    d[1] = 0;
    while (!q.empty()) {
        int u = q.front();
        q.pop();
        waiting[u] = false;
        for (auto [v, w] : g[u])
            if (d[v] < 0 || d[u] + w < d[v]) {
                d[v] = d[u] + w;
                if (!waiting[v]) { waiting[v] = true; q.push(v); }
            }
    }
    long long count = 0, sum = 0;
    for (auto x : d) if (x >= 0) count++, sum += x;
    cout << count << " " << sum << endl;
}
