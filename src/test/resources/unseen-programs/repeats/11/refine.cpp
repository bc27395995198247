// Start positions are kept in groups that agree on their first k letters.
// Each round splits every group by the next letter and drops the loners.
#include <array>
#include <cstdio>
#include <string>
#include <utility>
#include <vector>

int main() {
  int n, m;
  if (std::scanf("%d %d ", &n, &m) != 2) return 1;
  std::string s(n, '\0');
  if (m >= n || std::fread(s.data(), 1, n, stdin) == 0) {
    std::puts("0");
    return 0;
  }

  std::vector<int> pos(n - m + 1), tmp(pos.size());
  for (int i = 0; i < (int)pos.size(); i++) pos[i] = i;
  std::vector<std::pair<int, int>> groups{{0, (int)pos.size()}}, split;
  std::array<int, 128> slot{};
  std::string letters;

  for (int k = 0; k < m && !groups.empty(); k++) {
    for (auto [lo, hi] : groups) {
      letters.clear();
      for (int i = lo; i < hi; i++) {
        char c = s[pos[i] + k];
        if (slot[c]++ == 0) letters += c;
      }
      int at = lo;
      for (char c : letters) {
        int size = std::exchange(slot[c], at);
        if (size > 1) split.emplace_back(at, at + size);
        at += size;
      }
      if (letters.size() > 1) {
        for (int i = lo; i < hi; i++) tmp[slot[s[pos[i] + k]]++] = pos[i];
        for (int i = lo; i < hi; i++) pos[i] = tmp[i];
      }
      for (char c : letters) slot[c] = 0;
    }
    groups.swap(split);
    split.clear();
  }

  int repeats = 0;
  for (auto [lo, hi] : groups) repeats += hi - lo - 1;
  std::printf("%d\n", repeats);
}
