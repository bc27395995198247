#include <algorithm>
#include <cmath>
#include <iostream>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    int n;
    std::cin >> n;
    std::vector<int> a(n);
    for (auto& x : a) std::cin >> x;

    const int chunk = 2 * static_cast<int>(std::sqrt(n)) + 1;
    std::vector<int> tally(n + 2), above(n + 2);
    long long result = 0;
    for (int from = 0; from < n; from += chunk) {
        const int to = std::min(n, from + chunk);
        for (int i = from; i < to; ++i) {
            result += above[a[i]];
            for (int j = from; j < i; ++j) result += a[j] > a[i];
            ++tally[a[i]];
        }
        for (int v = n; v >= 1; --v) above[v] = above[v + 1] + tally[v + 1];
    }
    std::cout << result << '\n';
}
