#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;
using ll = long long;

struct Part { ll total, head, tail, best; };

Part operator+(const Part& l, const Part& r) {
    return {l.total + r.total, max(l.head, l.total + r.head), max(r.tail, r.total + l.tail),
            max({l.best, r.best, l.tail + r.head})};
}

Part solve(const vector<ll>& a, int lo, int hi) {
    if (lo == hi) return {a[lo], a[lo], a[lo], a[lo]};
    int mid = lo + (hi - lo) / 2;
    return solve(a, lo, mid) + solve(a, mid + 1, hi);
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int n;
    cin >> n;
    vector<ll> a(n);
    for (ll& x : a) cin >> x;
    cout << solve(a, 0, n - 1).best << '\n';
}
