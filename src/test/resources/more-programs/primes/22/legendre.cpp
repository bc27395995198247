#include <cmath>
#include <cstdio>
#include <vector>
using i64 = long long;

int main() {
    i64 x;
    std::scanf("%lld", &x);
    if (--x < 2) return std::puts("0"), 0;
    const i64 r = std::sqrt((long double) x);
    std::vector<i64> at, phi;
    for (i64 k = 1; k <= x; k = x / at.back() + 1) at.push_back(x / k), phi.push_back(x / k - 1);
    const i64 size = at.size();
    auto index = [&](i64 v) { return v <= r ? size - v : i64(double(x) / v) - 1; };
    for (i64 p = 2, seen = 0; p <= r; p++) {
        if (phi[index(p)] == seen) continue;
        for (i64 i = 0; at[i] >= p * p; i++) phi[i] -= phi[index(double(at[i]) / p)] - seen;
        seen++;
    }
    std::printf("%lld\n", phi[0]);
}
