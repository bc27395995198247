#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>
using namespace std;
int main() {
    ios::sync_with_stdio(false);
    const long long INF = 4e18;
    int t, n;
    cin >> t >> n;
    vector<vector<pair<int, int>>> g(t + 1);
    for (int i = 0, a, b, w; i < n; i++) { cin >> a >> b >> w; g[a].emplace_back(b, w); }
    vector<long long> d(t + 1, INF);
    d[1] = 0;
    vector<int> heap(t);
    iota(heap.begin(), heap.end(), 1);
    auto later = [&](int a, int b) { return d[a] > d[b]; };
    long long sum = 0;
    while (!heap.empty()) {
        make_heap(heap.begin(), heap.end(), later);
        int u = heap.front();
        if (d[u] == INF) break;
        pop_heap(heap.begin(), heap.end(), later);
        heap.pop_back();
        sum += d[u];
        for (auto& e : g[u]) d[e.first] = min(d[e.first], d[u] + e.second);
    }
    cout << t - heap.size() << ' ' << sum << '\n';
}
