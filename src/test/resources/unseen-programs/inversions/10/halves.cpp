#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

template <typename It>
std::int64_t count_and_sort(It first, It last) {
  if (last - first < 2) return 0;
  const It middle = first + (last - first) / 2;
  std::int64_t total = count_and_sort(first, middle) + count_and_sort(middle, last);
  for (It it = middle; it != last; ++it) total += middle - std::upper_bound(first, middle, *it);
  std::inplace_merge(first, middle, last);
  return total;
}

int main() {
  std::ios_base::sync_with_stdio(false);
  std::size_t n;
  std::cin >> n;
  std::vector<int> values(n);
  for (auto& v : values) std::cin >> v;
  std::cout << count_and_sort(values.begin(), values.end()) << '\n';
}
