#include <functional>
#include <iostream>
#include <numeric>
#include <string>

int main()
{
    int n, m;
    std::string s;
    std::cin >> n >> m >> std::ws;
    std::getline(std::cin, s);
    int repeats = 0;
    for (int i = 0; i + m <= n; ++i)
    {
        int twins = 0;
        for (int j = 0; j < i; ++j)
            twins += !std::inner_product(&s[i], &s[i] + m, &s[j], 0, std::bit_or<int>(), std::bit_xor<int>());
        repeats += twins > 0;
    }
    std::cout << repeats;
}
