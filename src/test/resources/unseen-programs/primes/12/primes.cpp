#include <algorithm>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

int main() {
    std::string line;
    std::getline(std::cin, line);
    const std::int64_t n = std::stoll(line);

    std::vector<std::int64_t> primes;
    for (std::int64_t c = 2; c < n; ++c) {
        auto divides = [c](std::int64_t p) { return c % p == 0; };
        if (std::none_of(primes.begin(), primes.end(), divides)) {
            primes.push_back(c);
        }
    }
    std::cout << primes.size() << "\n";
    return 0;
}
