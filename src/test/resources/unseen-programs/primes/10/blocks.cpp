#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <vector>

class BlockSieve {
public:
    explicit BlockSieve(std::int64_t n)
        : n_(n), root_(static_cast<std::int64_t>(std::sqrt(static_cast<double>(n))) + 1) {
        std::vector<bool> composite(root_ + 1);
        for (std::int64_t p = 3; p <= root_; p += 2) {
            if (composite[p]) continue;
            odd_primes_.push_back(p);
            for (auto q = p * p; q <= root_; q += 2 * p) composite[q] = true;
        }
    }

    std::int64_t count() const {
        std::int64_t total = n_ > 2;
        const auto span = 8 * root_;
        for (std::int64_t lo = 3; lo < n_; lo += span) total += block(lo, std::min(n_, lo + span));
        return total;
    }

private:
    // Primes in [lo, hi), where lo is odd.
    std::int64_t block(std::int64_t lo, std::int64_t hi) const {
        std::vector<bool> alive((hi - lo + 1) / 2, true);
        for (auto p : odd_primes_) {
            auto factor = std::max(p, (lo + p - 1) / p) | 1;
            for (auto q = factor * p; q < hi; q += 2 * p) alive[(q - lo) / 2] = false;
        }
        return std::count(alive.begin(), alive.end(), true);
    }

    std::int64_t n_, root_;
    std::vector<std::int64_t> odd_primes_;
};

int main() {
    std::int64_t n = 0;
    std::cin >> n;
    std::cout << BlockSieve(n).count() << '\n';
}
