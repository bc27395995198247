#include <algorithm>
#include <cstdint>
#include <iostream>
#include <limits>
#include <map>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    constexpr auto none = std::numeric_limits<std::int64_t>::max();
    std::size_t towns, roads;
    std::cin >> towns >> roads;
    std::vector<std::map<std::size_t, std::int64_t>> shortest(towns);
    while (roads--) {
        std::size_t from, to;
        std::int64_t length;
        std::cin >> from >> to >> length;
        auto it = shortest[from - 1].emplace(to - 1, length).first;
        it->second = std::min(it->second, length);
    }
    std::vector<std::int64_t> tentative(towns, none);
    std::vector<char> finished(towns);
    tentative[0] = 0;
    std::int64_t count = 0, sum = 0;
    for (;;) {
        auto nearest = std::min_element(tentative.begin(), tentative.end());
        const std::int64_t distance = *nearest;
        if (distance == none) break;
        const std::size_t u = nearest - tentative.begin();
        *nearest = none;
        finished[u] = 1;
        ++count;
        sum += distance;
        for (const auto& [v, length] : shortest[u])
            if (!finished[v]) tentative[v] = std::min(tentative[v], distance + length);
    }
    std::cout << count << ' ' << sum << '\n';
}
