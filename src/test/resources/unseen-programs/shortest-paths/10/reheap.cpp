#include <algorithm>
#include <cstdint>
#include <iostream>
#include <limits>
#include <numeric>
#include <vector>

namespace {

constexpr std::int64_t kUnreached = std::numeric_limits<std::int64_t>::max();

struct Edge {
    int target;
    std::int64_t length;
};

std::vector<std::int64_t> distancesFromFirst(const std::vector<std::vector<Edge>>& graph) {
    std::vector<std::int64_t> dist(graph.size(), kUnreached);
    dist[0] = 0;
    const auto farther = [&dist](int a, int b) { return dist[a] > dist[b]; };

    std::vector<int> heap(graph.size());
    std::iota(heap.begin(), heap.end(), 0);
    while (!heap.empty()) {
        std::make_heap(heap.begin(), heap.end(), farther);  // keys may have changed
        std::pop_heap(heap.begin(), heap.end(), farther);
        const int town = heap.back();
        heap.pop_back();
        if (dist[town] == kUnreached) break;
        for (const Edge& e : graph[town]) {
            dist[e.target] = std::min(dist[e.target], dist[town] + e.length);
        }
    }
    return dist;
}

}  // namespace

int main() {
    int towns, roads;
    std::cin >> towns >> roads;
    std::vector<std::vector<Edge>> graph(towns);
    for (int i = 0; i < roads; ++i) {
        int from, to;
        std::int64_t length;
        std::cin >> from >> to >> length;
        graph[from - 1].push_back({to - 1, length});
    }

    auto dist = distancesFromFirst(graph);
    dist.erase(std::remove(dist.begin(), dist.end(), kUnreached), dist.end());
    std::cout << dist.size() << " " << std::accumulate(dist.begin(), dist.end(), std::int64_t{0}) << "\n";
}
