#include <algorithm>
#include <cstdint>
#include <functional>
#include <iostream>
#include <iterator>
#include <numeric>
#include <vector>

using i64 = std::int64_t;

auto main() -> int {
  std::size_t n{};
  std::cin >> n;

  std::vector<i64> sums{0};
  std::copy_n(std::istream_iterator<i64>{std::cin}, n, std::back_inserter(sums));
  std::partial_sum(sums.begin(), sums.end(), sums.begin());

  std::vector<i64> floors(n);
  std::partial_sum(sums.begin(), sums.end() - 1, floors.begin(), [](i64 a, i64 b) { return std::min(a, b); });

  std::vector<i64> gains(n);
  std::transform(sums.begin() + 1, sums.end(), floors.begin(), gains.begin(), std::minus<>{});
  std::cout << *std::max_element(gains.begin(), gains.end()) << '\n';
}
