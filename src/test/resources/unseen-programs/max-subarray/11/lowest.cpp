#include <algorithm>
#include <cstdio>
#include <limits>
#include <vector>

int main()
{
    int length = 0;
    if (std::scanf("%d", &length) != 1) return 1;

    std::vector<long long> heights{0};
    auto climb = std::numeric_limits<long long>::lowest();
    for (long long delta; length > 0 && std::scanf("%lld", &delta) == 1; --length) {
        const long long here = heights.back() + delta;
        const long long valley = *std::ranges::min_element(heights);
        climb = std::max(climb, here - valley);
        heights.push_back(here);
    }
    std::printf("%lld\n", climb);
}
