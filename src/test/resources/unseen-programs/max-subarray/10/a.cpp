#include <bits/stdc++.h>
using namespace std;
#define ll long long
#define all(v) v.begin(), v.end()

int main() {
    ios_base::sync_with_stdio(0); cin.tie(0);
    int n; cin >> n;
    vector<ll> p(n + 1);
    vector<pair<ll, int>> starts;
    for (int i = 0; i < n; i++) {
        ll x; cin >> x;
        p[i + 1] = p[i] + x;
        starts.push_back({p[i], i});
    }
    sort(all(starts));
    // lowest start first; it takes every end after it that is still free
    ll ans = LLONG_MIN;
    int e = n;
    for (auto [low, i] : starts)
        for (; e > i; e--)
            ans = max(ans, p[e] - low);
    cout << ans << endl;
}
