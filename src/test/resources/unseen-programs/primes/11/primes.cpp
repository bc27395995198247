#include <algorithm>
#include <cmath>
#include <cstdio>
#include <vector>
using namespace std;
using ll = long long;

class Sieve {
    vector<ll> odd_primes;

public:
    explicit Sieve(ll limit) {
        vector<char> ok(limit + 1, 1);
        for (ll i = 3; i <= limit; i += 2) {
            if (!ok[i]) continue;
            odd_primes.push_back(i);
            for (ll j = i * i; j <= limit; j += 2 * i) ok[j] = 0;
        }
    }

    // primes among the odd numbers in [from, to); from is odd
    ll block(ll from, ll to) const {
        vector<char> ok((to - from + 1) / 2, 1);
        const ll len = ok.size();
        for (ll p : odd_primes) {
            if (p * p >= to) break;
            ll k = max(p, (from + p - 1) / p) | 1;
            for (ll i = (k * p - from) / 2; i < len; i += p) ok[i] = 0;
        }
        return count(ok.begin(), ok.end(), 1);
    }
};

int main() {
    ll n;
    if (scanf("%lld", &n) != 1) return 1;
    ll root = (ll)sqrt((double)n) + 1;
    Sieve sieve(root);
    ll span = 2 * max(root, 50000LL);
    ll total = n > 2;
    for (ll from = 3; from < n; from += span) total += sieve.block(from, min(n, from + span));
    printf("%lld\n", total);
}
