#include <algorithm>
#include <iostream>
#include <limits>
#include <numeric>
#include <vector>

int main() {
    std::size_t n;
    std::cin >> n;
    std::vector<long long> prefix(n + 1, 0);
    for (std::size_t i = 1; i <= n; ++i) std::cin >> prefix[i];
    std::partial_sum(prefix.begin(), prefix.end(), prefix.begin());

    auto best = std::numeric_limits<long long>::min();
    for (auto it = prefix.begin() + 1; it != prefix.end(); ++it) {
        best = std::max(best, *it - *std::min_element(prefix.begin(), it));
    }
    std::cout << best << '\n';
}
