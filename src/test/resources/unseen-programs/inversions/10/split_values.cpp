#include <algorithm>
#include <cstdint>
#include <iostream>
#include <span>
#include <vector>

namespace {

// Every element of `part` lies in [low, high].
std::int64_t count_pairs(std::span<int> part, int low, int high) {
  if (low == high || part.size() < 2) return 0;
  const int pivot = low + (high - low) / 2;
  const auto is_small = [pivot](int v) { return v <= pivot; };

  std::int64_t crossing = 0, large_so_far = 0;
  for (int v : part) {
    if (is_small(v)) crossing += large_so_far;
    else ++large_so_far;
  }
  const auto cut = std::stable_partition(part.begin(), part.end(), is_small) - part.begin();
  return crossing + count_pairs(part.first(cut), low, pivot) + count_pairs(part.subspan(cut), pivot + 1, high);
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0;
  std::cin >> n;
  std::vector<int> data(n);
  for (auto& v : data) std::cin >> v;
  std::cout << count_pairs(data, 1, n) << '\n';
}
