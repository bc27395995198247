// Lay the text over itself at each shift. A run of m matches marks a repeat,
// so the time does not depend on m.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n, m;
  if (std::scanf("%d %d ", &n, &m) != 2) return 1;
  std::vector<char> t(n);
  for (char& c : t) c = static_cast<char>(std::getchar());

  std::vector<char> ends_repeat(n, 0);
  for (int shift = 1; shift < n; ++shift) {
    int run = 0;
    for (int i = shift; i < n; ++i) {
      run = t[i] == t[i - shift] ? run + 1 : 0;
      if (run >= m) ends_repeat[i] = 1;
    }
  }
  long total = std::count(ends_repeat.begin(), ends_repeat.end(), 1);
  std::printf("%ld\n", total);
  return 0;
}
