#include <bits/stdc++.h>
using namespace std;
typedef long long ll;

int main() {
    ios::sync_with_stdio(false);
    ll n; cin >> n;
    deque<int> ps;
    for (int p : {2, 3}) if (p < n) ps.push_back(p);
    size_t usable = 0;
    for (ll c = 5, gap = 2; c < n; c += gap, gap = 6 - gap) {
        if ((ll) ps[usable] * ps[usable] <= c)
            usable = upper_bound(ps.begin(), ps.end(), (int) sqrt(c)) - ps.begin();
        if (none_of(ps.begin(), ps.begin() + usable, [c](int p) { return c % p == 0; }))
            ps.push_back(c);
    }
    cout << ps.size() << endl;
}
