#include <bits/stdc++.h>
using namespace std;
const int N = 500005;
vector<pair<int, int>> g[N];
long long d[N];
int main() {
    int t, n, c = 0;
    scanf("%d%d", &t, &n);
    for (int a, b, w; n--;) { scanf("%d%d%d", &a, &b, &w); g[a].push_back({b, w}); }
    memset(d, 0x3f, sizeof d);
    priority_queue<pair<long long, int>> q;
    q.push({d[1] = 0, 1});
    while (q.size()) {
        auto [x, u] = q.top();
        q.pop();
        if (-x > d[u]) continue;
        for (auto [v, w] : g[u])
            if (d[u] + w < d[v]) q.push({-(d[v] = d[u] + w), v});
    }
    long long s = 0;
    for (int i = 1; i < N; i++) if (d[i] != d[0]) c++, s += d[i];
    printf("%d %lld\n", c, s);
}
