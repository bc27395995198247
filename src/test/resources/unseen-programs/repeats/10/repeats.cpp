#include <iostream>
#include <string>
#include <string_view>
#include <unordered_set>

int main() {
    std::ios::sync_with_stdio(false);
    std::size_t n, m;
    std::string text;
    std::cin >> n >> m >> std::ws;
    std::getline(std::cin, text);

    const std::string_view all(text);
    std::unordered_set<std::string_view> seen;
    seen.reserve(n);
    std::size_t repeats = 0;
    for (std::size_t i = 0; i + m <= n; ++i) {
        if (!seen.insert(all.substr(i, m)).second) ++repeats;
    }
    std::cout << repeats << '\n';
}
