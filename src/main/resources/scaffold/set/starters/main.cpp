#include <iostream>
#include <string>
#include <vector>

int main() {
    int n;
    std::cin >> n;
    std::vector<std::string> words(n);
    for (std::string& word : words) {
        std::cin >> word;
    }
    // Your method goes here.
    std::cout << words[0] << ' ' << 1 << '\n';
}
