#include <iostream>
#include <vector>

int main() {
    std::size_t n = 0;
    std::cin >> n;
    std::vector<bool> candidate(n + 1, true);
    std::size_t count = 0;
    for (std::size_t i = 2; i < n; ++i) {
        if (!candidate[i]) continue;
        ++count;
        for (std::size_t j = 2 * i; j < n; j += i) candidate[j] = false;
    }
    std::cout << count << '\n';
}
