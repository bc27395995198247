#include <iostream>
#include <limits>
#include <sstream>
#include <string>
#include <vector>

int main()
{
    std::string line;
    std::getline(std::cin, line);
    std::getline(std::cin, line);
    std::istringstream words(line);

    std::vector<long long> open;
    long long best = std::numeric_limits<long long>::min();
    long long x;
    while (words >> x)
    {
        open.push_back(0);
        for (long long& sum : open)
        {
            sum += x;
            if (sum > best)
                best = sum;
        }
    }
    std::cout << best << "\n";
}
