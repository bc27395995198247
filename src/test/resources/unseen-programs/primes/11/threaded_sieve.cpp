#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <thread>
#include <vector>

namespace {

using u64 = std::uint64_t;
constexpr int kThreads = 4;
constexpr u64 kChunk = 1 << 16;

class RangeSieve {
 public:
  explicit RangeSieve(u64 limit) {
    const u64 root = static_cast<u64>(std::sqrt(static_cast<double>(limit))) + 1;
    std::vector<bool> marked(root + 1);
    for (u64 i = 2; i <= root; ++i) {
      if (marked[i]) continue;
      seeds_.push_back(i);
      for (u64 j = i * i; j <= root; j += i) marked[j] = true;
    }
  }

  // Primes in [begin, end), where begin >= 2.
  u64 Count(u64 begin, u64 end) const {
    u64 result = 0;
    std::vector<char> flags;
    for (u64 left = begin; left < end; left += kChunk) {
      const u64 right = std::min(end, left + kChunk);
      flags.assign(right - left, 1);
      for (u64 p : seeds_) {
        if (p * p >= right) break;
        for (u64 v = p * std::max(p, (left + p - 1) / p); v < right; v += p) flags[v - left] = 0;
      }
      result += std::count(flags.begin(), flags.end(), 1);
    }
    return result;
  }

 private:
  std::vector<u64> seeds_;
};

}  // namespace

int main() {
  u64 n = 0;
  std::cin >> n;
  const u64 span = n > 2 ? n - 2 : 0;
  const RangeSieve sieve(n);

  std::atomic<u64> total{0};
  std::vector<std::thread> team;
  for (int t = 0; t < kThreads; ++t) {
    team.emplace_back([&, t] {
      total += sieve.Count(2 + span * t / kThreads, 2 + span * (t + 1) / kThreads);
    });
  }
  for (auto& member : team) member.join();
  std::cout << total.load() << "\n";
  return 0;
}
