#include <bits/stdc++.h>
using namespace std;
using ll = long long;
vector<ll> base;

ll between(ll from, ll to) {
    ll total = 0;
    for (ll low = from; low < to; low += 200000) {
        ll high = min(to, low + 200000);
        vector<char> prime(high - low, 1);
        for (ll p : base)
            for (ll k = max(p * p, (low + p - 1) / p * p); k < high; k += p) prime[k - low] = 0;
        total += count(prime.begin(), prime.end(), 1);
    }
    return total;
}

int main() {
    ll n, total = 0;
    cin >> n;
    for (ll c = 2; c * c <= n; c++)
        if (none_of(base.begin(), base.end(), [&](ll p) { return c % p == 0; })) base.push_back(c);
    vector<future<ll>> parts;
    for (int i = 0; i < 4; i++) parts.push_back(async(launch::async, between, max(2LL, n * i / 4), n * (i + 1) / 4));
    for (auto &part : parts) total += part.get();
    cout << total << endl;
}
