#include <cstdio>
#include <queue>
#include <vector>
using namespace std;
typedef long long ll;

struct Edge { int to; ll w; };

int main() {
    int t, n;
    scanf("%d %d", &t, &n);
    vector<vector<Edge>> adj(t + 1);
    for (int i = 0; i < n; i++) {
        int u;
        Edge e;
        scanf("%d %d %lld", &u, &e.to, &e.w);
        adj[u].push_back(e);
    }
    vector<bool> vis(t + 1, false);
    priority_queue<pair<ll, int>> pq;
    pq.push({0, 1});
    ll cnt = 0, sum = 0;
    while (!pq.empty()) {
        ll d = -pq.top().first;
        int u = pq.top().second;
        pq.pop();
        if (vis[u]) continue;
        vis[u] = true;
        cnt++;
        sum += d;
        for (Edge &e : adj[u])
            if (!vis[e.to]) pq.push({-(d + e.w), e.to});
    }
    printf("%lld %lld\n", cnt, sum);
}
