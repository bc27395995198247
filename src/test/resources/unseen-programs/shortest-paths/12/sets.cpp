#include <cstdint>
#include <iostream>
#include <map>
#include <set>

int main() {
    int t, n;
    std::cin >> t >> n;
    std::multimap<int, std::pair<int, std::int64_t>> roads;
    for (int i = 0; i < n; ++i) {
        int a, b;
        std::int64_t w;
        std::cin >> a >> b >> w;
        roads.insert({a, {b, w}});
    }

    std::map<int, std::int64_t> dist{{1, 0}};
    std::set<std::pair<std::int64_t, int>> frontier{{0, 1}};
    std::int64_t sum = 0;
    while (!frontier.empty()) {
        const auto [d, u] = *frontier.begin();
        frontier.erase(frontier.begin());
        sum += d;
        for (auto [it, stop] = roads.equal_range(u); it != stop; ++it) {
            const auto [v, w] = it->second;
            if (dist.count(v)) {
                if (dist[v] <= d + w) continue;
                frontier.erase({dist[v], v});
            }
            dist[v] = d + w;
            frontier.emplace(d + w, v);
        }
    }
    std::cout << dist.size() << ' ' << sum << '\n';
}
