#include <iostream>
#include <string>

int count_repeats(const std::string& text, int m) {
    // Your method goes here.
    return 0;
}

int main() {
    std::ios::sync_with_stdio(false);
    int n, m;
    std::string text;
    std::cin >> n >> m >> std::ws;
    std::getline(std::cin, text);
    std::cout << count_repeats(text, m) << '\n';
}
