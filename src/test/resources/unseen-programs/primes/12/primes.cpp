#include <algorithm>
#include <iostream>
#include <vector>

int main()
{
    std::size_t n = 0;
    std::cin >> n;
    if (n < 3)
    {
        std::cout << 0 << "\n";
        return 0;
    }
    // slot i is the number 2i + 1; slot 0 stands in for the prime 2
    std::vector<bool> alive(n / 2, true);
    for (std::size_t p = 3; p * p < n; p += 2)
    {
        if (alive[p / 2])
        {
            for (std::size_t i = p * p / 2; i < alive.size(); i += p)
                alive[i] = false;
        }
    }
    std::cout << std::count(alive.begin(), alive.end(), true) << "\n";
    return 0;
}
