#include <bits/stdc++.h>
using namespace std;
using ll = long long;
#define rep(i, a, b) for (int i = (a); i < (b); ++i)

struct RMQ {
    vector<vector<ll>> t;
    explicit RMQ(const vector<ll>& v) : t(1, v) {
        for (int w = 1; 2 * w <= (int)v.size(); w *= 2) {
            vector<ll> row(v.size() - 2 * w + 1);
            rep(i, 0, (int)row.size()) row[i] = max(t.back()[i], t.back()[i + w]);
            t.push_back(move(row));
        }
    }
    ll ask(int l, int r) const { // [l, r)
        int k = bit_width(unsigned(r - l)) - 1;
        return max(t[k][l], t[k][r - (1 << k)]);
    }
};

int main() {
    cin.tie(0)->sync_with_stdio(0);
    int n; cin >> n;
    vector<ll> p(n + 1);
    rep(i, 0, n) { ll x; cin >> x; p[i + 1] = p[i] + x; }
    RMQ q(p);
    ll res = LLONG_MIN;
    rep(i, 0, n) res = max(res, q.ask(i + 1, n + 1) - p[i]);
    cout << res << '\n';
}
