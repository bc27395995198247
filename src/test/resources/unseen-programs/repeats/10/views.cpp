#include <iostream>
#include <limits>
#include <string>
#include <string_view>
#include <unordered_set>

int main() {
  std::ios::sync_with_stdio(false);
  std::size_t n, m;
  std::cin >> n >> m;
  std::cin.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
  std::string line;
  std::getline(std::cin, line);

  const std::string_view all{line};
  std::unordered_set<std::string_view> windows;
  windows.reserve(n);
  std::size_t again = 0;
  for (std::size_t i = 0; i + m <= n; ++i) {
    if (!windows.insert(all.substr(i, m)).second) ++again;
  }
  std::cout << again << '\n';
}
