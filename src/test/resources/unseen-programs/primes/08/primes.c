#include <stdio.h>
#include <stdlib.h>

typedef long long ll;

/* number of primes <= x */
ll pi(ll x) {
    if (x < 2) return 0;
    ll r = 1;
    while ((r + 1) * (r + 1) <= x) r++;
    ll *lo = malloc((r + 1) * sizeof(ll));
    ll *hi = malloc((r + 1) * sizeof(ll));
    for (ll i = 1; i <= r; i++) {
        lo[i] = i - 1;
        hi[i] = x / i - 1;
    }
    for (ll p = 2; p <= r; p++) {
        if (lo[p] == lo[p - 1]) continue;
        ll before = lo[p - 1];
        ll end = x / (p * p);
        if (end > r) end = r;
        for (ll i = 1; i <= end; i++) {
            ll d = i * p;
            hi[i] -= (d <= r ? hi[d] : lo[x / d]) - before;
        }
        for (ll v = r; v >= p * p; v--)
            lo[v] -= lo[v / p] - before;
    }
    ll result = hi[1];
    free(lo);
    free(hi);
    return result;
}

int main() {
    ll n;
    scanf("%lld", &n);
    printf("%lld\n", pi(n - 1));
    return 0;
}
