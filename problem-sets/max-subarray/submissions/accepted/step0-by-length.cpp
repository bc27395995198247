// Tries the runs in order of length, and lets the library add each one up.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>

int main() {
    int n;
    std::cin >> n;
    std::vector<long long> values(n);
    for (auto& value : values) std::cin >> value;
    long long best = values[0];
    for (int length = 1; length <= n; length++)
        for (auto first = values.begin(); first + length <= values.end(); ++first)
            best = std::max(best, std::accumulate(first, first + length, 0LL));
    std::cout << best << std::endl;
}
