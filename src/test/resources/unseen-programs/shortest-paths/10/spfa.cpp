#include <cstdio>
#include <queue>
#include <vector>

struct Arc {
  int head;
  int weight;
};

int main() {
  int t, n;
  if (std::scanf("%d %d", &t, &n) != 2) return 1;
  std::vector<std::vector<Arc>> arcs(t);
  for (int i = 0; i < n; ++i) {
    int a, b, w;
    if (std::scanf("%d %d %d", &a, &b, &w) != 3) return 1;
    arcs[a - 1].push_back({b - 1, w});
  }

  constexpr long long kFar = 1LL << 62;
  std::vector<long long> dist(t, kFar);
  std::vector<bool> queued(t);
  std::queue<int> changed;
  dist[0] = 0;
  changed.push(0);
  while (!changed.empty()) {
    const int u = changed.front();
    changed.pop();
    queued[u] = false;
    for (const Arc& arc : arcs[u]) {
      if (dist[u] + arc.weight >= dist[arc.head]) continue;
      dist[arc.head] = dist[u] + arc.weight;
      if (!queued[arc.head]) {
        queued[arc.head] = true;
        changed.push(arc.head);
      }
    }
  }

  long long count = 0, sum = 0;
  for (long long d : dist) {
    if (d == kFar) continue;
    ++count;
    sum += d;
  }
  std::printf("%lld %lld\n", count, sum);
}
