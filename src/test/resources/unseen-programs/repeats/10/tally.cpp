#include <iostream>
#include <limits>
#include <map>
#include <string>

using Tally = std::map<std::string, int>;

Tally tallySubstrings(const std::string& text, std::size_t length)
{
    Tally tally;
    for (std::size_t pos = 0; pos + length <= text.size(); ++pos)
    {
        ++tally[text.substr(pos, length)];
    }
    return tally;
}

int main()
{
    std::size_t n = 0, m = 0;
    std::cin >> n >> m;
    std::cin.ignore(std::numeric_limits<std::streamsize>::max(), '\n');

    std::string text(n, ' ');
    std::cin.read(text.data(), static_cast<std::streamsize>(n));

    int extra = 0;
    for (const auto& [substring, times] : tallySubstrings(text, m))
    {
        extra += times - 1;
    }
    std::cout << extra << std::endl;
}
