#include <iostream>
#include <string>
#include <string_view>
#include <unordered_set>

int main() {
    std::size_t n = 0, m = 0;
    std::string text;
    std::cin >> n >> m >> std::ws;
    std::getline(std::cin, text);

    const std::string_view all{text};
    std::unordered_set<std::string_view> seen;
    seen.reserve(n);

    std::size_t repeats = 0;
    for (std::size_t i = 0; i + m <= n; ++i) {
        const auto [it, fresh] = seen.insert(all.substr(i, m));
        if (!fresh) ++repeats;
    }
    std::cout << repeats << '\n';
}
