#include <bits/stdc++.h>
using namespace std;
using i64 = int64_t;

i64 primePi(i64 x) {
    if (x < 2) return 0;
    i64 r = sqrtl(x);
    // lo[v] = survivors up to v, hi[k] = survivors up to x / k
    vector<i64> lo(r + 1), hi(r + 1);
    for (i64 i = 1; i <= r; i++) lo[i] = i - 1, hi[i] = x / i - 1;
    for (i64 p = 2; p <= r; p++) {
        if (lo[p] == lo[p - 1]) continue;
        i64 before = lo[p - 1], last = min(r, x / (p * p));
        for (i64 k = 1; k <= last; k++) {
            i64 d = k * p;
            hi[k] -= (d <= r ? hi[d] : lo[x / d]) - before;
        }
        for (i64 v = r; v >= p * p; v--) lo[v] -= lo[v / p] - before;
    }
    return hi[1];
}

int main() {
    i64 n;
    cin >> n;
    cout << primePi(n - 1) << '\n';
}
