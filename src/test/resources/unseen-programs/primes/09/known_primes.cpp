#include <algorithm>
#include <iostream>
#include <vector>

int main()
{
    long n{};
    std::cin >> n;

    std::vector<int> known;
    std::size_t usable = 0;  // how many known primes have a square <= candidate

    for (int candidate = 2; candidate < n; ++candidate) {
        while (usable < known.size() && 1L * known[usable] * known[usable] <= candidate)
            ++usable;

        const auto divides = [candidate](int p) { return candidate % p == 0; };
        if (std::ranges::none_of(known.begin(), known.begin() + usable, divides))
            known.push_back(candidate);
    }

    std::cout << known.size() << '\n';
}
