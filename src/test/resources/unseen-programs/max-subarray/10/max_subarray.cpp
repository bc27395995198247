#include <algorithm>
#include <iostream>
#include <iterator>
#include <vector>

using Numbers = std::vector<long long>;

template <class It>
long long bestPrefix(It first, It last) {
    long long sum = 0, best = *first;
    for (; first != last; ++first) {
        sum += *first;
        best = std::max(best, sum);
    }
    return best;
}

long long bestRun(const Numbers& a) {
    if (a.size() == 1) return a[0];
    Numbers left(a.begin(), a.begin() + a.size() / 2);
    Numbers right(a.begin() + a.size() / 2, a.end());
    long long across = bestPrefix(left.rbegin(), left.rend()) + bestPrefix(right.begin(), right.end());
    return std::max({bestRun(left), bestRun(right), across});
}

int main() {
    std::ios::sync_with_stdio(false);
    long long n;
    std::cin >> n;
    Numbers a{std::istream_iterator<long long>(std::cin), std::istream_iterator<long long>()};
    std::cout << bestRun(a) << '\n';
}
