#include <algorithm>
#include <atomic>
#include <iostream>
#include <thread>
#include <vector>

namespace {
constexpr long long kOdds = 1 << 15;
std::atomic<long long> ticket{0}, total{0};

void work(long long n, const std::vector<long long>& base) {
  std::vector<char> alive;
  for (long long low; (low = 3 + 2 * kOdds * ticket++) < n;) {
    const long long size = std::min(kOdds, (n - low + 1) / 2);
    alive.assign(size, 1);
    for (auto p : base)
      for (auto i = ((std::max(p, (low + p - 1) / p) | 1) * p - low) / 2; i < size; i += p) alive[i] = 0;
    total += std::count(alive.begin(), alive.end(), 1);
  }
}
}  // namespace

int main() {
  long long n = 0;
  std::cin >> n;
  std::vector<long long> base;
  for (long long c = 3; c * c < n; c += 2) {
    bool prime = true;
    for (auto it = base.begin(); prime && it != base.end() && *it * *it <= c; ++it) prime = c % *it;
    if (prime) base.push_back(c);
  }
  std::vector<std::thread> crew;
  for (unsigned i = 0; i < std::max(2u, std::thread::hardware_concurrency()); ++i)
    crew.emplace_back(work, n, std::cref(base));
  for (auto& t : crew) t.join();
  std::cout << total + (n > 2) << '\n';
}
