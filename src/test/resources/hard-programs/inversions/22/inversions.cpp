#include <algorithm>
#include <iostream>
#include <iterator>
#include <vector>
template <class It> long long inversions(It first, It last) {
    if (last - first < 2) return 0;
    It mid = first + (last - first) / 2, j = mid;
    long long r = inversions(first, mid) + inversions(mid, last);
    for (It i = first; i != mid; ++i) {
        while (j != last && *j < *i) ++j;
        r += j - mid;
    }
    std::inplace_merge(first, mid, last);
    return r;
}
int main() {
    std::ios::sync_with_stdio(false);
    std::vector<int> v{std::istream_iterator<int>(std::cin), std::istream_iterator<int>()};
    std::cout << inversions(v.begin() + 1, v.end()) << '\n';
}
