#include <algorithm>
#include <cstdio>
#include <vector>

static bool seenBefore(const std::vector<char>& text, long at, long m) {
    auto here = text.begin() + at;
    for (auto earlier = text.begin(); earlier != here; ++earlier) {
        if (std::equal(here, here + m, earlier, [](char a, char b) { return a == b; })) return true;
    }
    return false;
}

int main() {
    long n = 0, m = 0;
    if (std::scanf("%ld %ld ", &n, &m) != 2) return 1;
    std::vector<char> text(n);
    for (char& c : text) c = static_cast<char>(std::getchar());
    long answer = 0;
    for (long at = 0; at + m <= n; ++at) answer += seenBefore(text, at, m);
    std::printf("%ld\n", answer);
}
