#include <iostream>
#include <set>
#include <string>
#include <string_view>

int main() {
    int n, m, repeats = 0;
    std::string text;
    std::cin >> n >> m >> std::ws;
    std::getline(std::cin, text);
    std::set<std::string_view> seen;
    for (int i = 0; i + m <= n; i++) repeats += !seen.insert(std::string_view(text).substr(i, m)).second;
    std::cout << repeats << '\n';
}
