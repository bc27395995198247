#include <cstdio>
#include <queue>
#include <vector>
using namespace std;
typedef pair<long long, int> P;
typedef vector<vector<P>> Graph;
vector<P> neighbours(Graph g, int u) { return g[u]; }
int main() {
    int t, n, a, b, w, count = 0;
    scanf("%d %d", &t, &n);
    Graph g(t + 1);
    while (n--) { scanf("%d %d %d", &a, &b, &w); g[a].push_back({w, b}); }
    vector<char> done(t + 1);
    priority_queue<P, vector<P>, greater<P>> pq;
    pq.push({0, 1});
    long long sum = 0;
    while (!pq.empty()) {
        auto [d, u] = pq.top();
        pq.pop();
        if (done[u]) continue;
        done[u] = 1;
        count++;
        sum += d;
        for (P e : neighbours(g, u)) pq.push({d + e.first, e.second});
    }
    printf("%d %lld\n", count, sum);
}
