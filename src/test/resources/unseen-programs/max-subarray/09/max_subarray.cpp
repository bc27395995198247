#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>
using namespace std;

int main() {
    size_t n;
    cin >> n;
    vector<long long> v(n);
    for (auto &x : v) cin >> x;
    long long best = v.front();
    for (auto first = v.begin(); first != v.end(); ++first)
        for (auto last = first; last != v.end(); ++last)
            best = max(best, accumulate(first, last + 1, 0LL));
    cout << best << endl;
}
