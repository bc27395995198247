#include <cstdint>
#include <iostream>
#include <iterator>
#include <set>

int main() {
    std::size_t n;
    std::cin >> n;
    std::multiset<int> earlier;
    std::int64_t inversions = 0;
    for (int value; earlier.size() < n && std::cin >> value;) {
        inversions += std::distance(earlier.upper_bound(value), earlier.end());
        earlier.insert(value);
    }
    std::cout << inversions << std::endl;
}
