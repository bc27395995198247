#include <algorithm>
#include <iostream>
#include <limits>
#include <numeric>
#include <vector>

struct Edge {
  int target;
  int cost;
};
using Graph = std::vector<std::vector<Edge>>;
constexpr long long kInf = std::numeric_limits<long long>::max();

std::vector<long long> ShortestPaths(const Graph& graph) {
  std::vector<long long> dist(graph.size(), kInf);
  dist[0] = 0;
  std::vector<int> heap(graph.size());
  std::iota(heap.begin(), heap.end(), 0);
  auto farther = [&dist](int a, int b) { return dist[a] > dist[b]; };

  while (!heap.empty()) {
    // Keys may have changed, so restore the heap property first.
    std::make_heap(heap.begin(), heap.end(), farther);
    std::pop_heap(heap.begin(), heap.end(), farther);
    const int town = heap.back();
    heap.pop_back();
    if (dist[town] == kInf) break;
    for (const Edge& e : graph[town]) {
      dist[e.target] = std::min(dist[e.target], dist[town] + e.cost);
    }
  }
  return dist;
}

int main() {
  int num_towns, num_roads;
  std::cin >> num_towns >> num_roads;
  Graph graph(num_towns);
  for (int i = 0; i < num_roads; ++i) {
    int from, to, cost;
    std::cin >> from >> to >> cost;
    graph[from - 1].push_back({to - 1, cost});
  }
  auto dist = ShortestPaths(graph);
  std::erase(dist, kInf);
  std::cout << dist.size() << ' ' << std::accumulate(dist.begin(), dist.end(), 0LL) << '\n';
  return 0;
}
