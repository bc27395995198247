#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>

int main() {
  int n = 0;
  std::cin >> n;
  std::vector<long long> sums(n + 1, 0);
  for (int i = 1; i <= n; ++i) std::cin >> sums[i];
  std::partial_sum(sums.begin(), sums.end(), sums.begin());

  auto best = sums[1];
  for (auto end = sums.begin() + 1; end != sums.end(); ++end) {
    best = std::max(best, *end - *std::min_element(sums.begin(), end));
  }
  std::cout << best << std::endl;
  return 0;
}
