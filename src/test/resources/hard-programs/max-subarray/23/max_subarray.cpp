#include <cstdio>
#include <vector>
#include <algorithm>
using namespace std;

int main() {
    int n; scanf("%d", &n);
    vector<long long> e(n);
    for (auto &x : e) scanf("%lld", &x);
    for (int i = 1; i < n; i++) e[i] += max(0LL, e[i - 1]);
    sort(e.begin(), e.end());
    printf("%lld\n", e.back());
}
