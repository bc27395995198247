#include <iostream>
#include <map>
#include <set>
using namespace std;

int main() {
    ios_base::sync_with_stdio(false);
    int t, n;
    cin >> t >> n;
    multimap<int, pair<int, int>> roads;
    for (int i = 0; i < n; i++) {
        int a, b, c;
        cin >> a >> b >> c;
        roads.insert({a, {b, c}});
    }

    map<int, long long> dist{{1, 0}};
    set<pair<long long, int>> open{{0, 1}};
    while (!open.empty()) {
        auto [d, u] = *open.begin();
        open.erase(open.begin());
        auto [lo, hi] = roads.equal_range(u);
        for (; lo != hi; ++lo) {
            auto [v, w] = lo->second;
            auto old = dist.find(v);
            if (old != dist.end()) {
                if (old->second <= d + w) continue;
                open.erase({old->second, v});
            }
            dist[v] = d + w;
            open.emplace(d + w, v);
        }
    }

    long long sum = 0;
    for (auto& kv : dist) sum += kv.second;
    cout << dist.size() << " " << sum << endl;
}
