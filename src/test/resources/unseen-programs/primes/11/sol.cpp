#include <bits/stdc++.h>
using namespace std;
using ll = long long;

ll countUpTo(ll x) {
    if (x < 2) return 0;
    ll r = 1;
    while ((r + 1) * (r + 1) <= x) r++;
    vector<ll> v;
    for (ll i = 1; i <= x; i = x / (x / i) + 1) v.push_back(x / i);
    ll k = v.size();
    auto at = [&](ll y) { return y <= r ? k - y : x / y - 1; };
    vector<ll> s(k);
    for (ll i = 0; i < k; i++) s[i] = v[i] - 1;
    for (ll p = 2; p <= r; p++) {
        ll before = s[at(p - 1)];
        if (s[at(p)] == before) continue;
        for (ll i = 0; i < k && v[i] >= p * p; i++) s[i] -= s[at(v[i] / p)] - before;
    }
    return s[0];
}

int main() {
    ll n;
    if (scanf("%lld", &n) == 1) printf("%lld\n", countUpTo(n - 1));
}
