#include <algorithm>
#include <iostream>
#include <string_view>
#include <vector>
int main() {
    int n, m;
    std::string text;
    std::cin >> n >> m >> std::ws;
    std::getline(std::cin, text);
    std::vector<std::string_view> v;
    for (int i = 0; i + m <= n; i++) v.emplace_back(text.data() + i, m);
    std::stable_sort(v.begin(), v.end());
    auto last = std::unique(v.begin(), v.end());
    std::cout << v.end() - last << '\n';
}
