#include <cstdio>
#include <numeric>
#include <vector>

namespace {
constexpr int kSmall[] = {2, 3, 5, 7, 11, 13};
constexpr int kTurn = 30030;

class Wheel {
 public:
  Wheel() {
    for (int s = 2; s <= kTurn + 1; ++s)
      if (std::gcd(s, kTurn) == 1) spokes_.push_back(s);
  }

  bool IsPrime(long c) const {
    for (int p : kSmall)
      if (c % p == 0) return c == p;
    for (long base = 0;; base += kTurn) {
      for (int s : spokes_) {
        const long d = base + s;
        if (d * d > c) return true;
        if (c % d == 0) return false;
      }
    }
  }

 private:
  std::vector<int> spokes_;
};
}  // namespace

int main() {
  long n = 0;
  if (std::scanf("%ld", &n) != 1) return 1;
  const Wheel wheel;
  long total = 0;
  for (long c = 2; c < n; ++c) total += wheel.IsPrime(c);
  std::printf("%ld\n", total);
}
