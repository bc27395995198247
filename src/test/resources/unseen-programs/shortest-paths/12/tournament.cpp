#include <algorithm>
#include <array>
#include <climits>
#include <cstdio>
#include <utility>
#include <vector>

typedef std::pair<long long, int> Entry;

int t, n;
std::vector<Entry> tree;  // town v is leaf t + v, the winner is at 1

void assign(int v, long long value) {
  int i = t + v;
  tree[i] = Entry(value, v);
  while (i /= 2) tree[i] = std::min(tree[2 * i], tree[2 * i + 1]);
}

int main() {
  scanf("%d %d", &t, &n);
  std::vector<std::array<int, 3>> roads(n);
  for (auto &r : roads) {
    scanf("%d %d %d", &r[0], &r[1], &r[2]);
    --r[0];
    --r[1];
  }
  std::sort(roads.begin(), roads.end());

  tree.assign(2 * t, Entry(LLONG_MAX, -1));
  std::vector<bool> out(t);
  assign(0, 0);
  long long sum = 0;
  while (tree[1].first != LLONG_MAX) {
    Entry win = tree[1];
    out[win.second] = true;
    sum += win.first;
    assign(win.second, LLONG_MAX);
    auto it = std::lower_bound(roads.begin(), roads.end(), std::array<int, 3>{win.second, 0, 0});
    for (; it != roads.end() && (*it)[0] == win.second; ++it) {
      int v = (*it)[1];
      long long d = win.first + (*it)[2];
      if (!out[v] && d < tree[t + v].first) assign(v, d);
    }
  }
  printf("%d %lld\n", (int)std::count(out.begin(), out.end(), true), sum);
}
