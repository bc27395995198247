#include <stdio.h>
#include <stdlib.h>

typedef long long ll;

/* lo[v] = survivors in 2..v, hi[k] = survivors in 2..x/k */
ll pi(ll x) {
  if (x < 2) return 0;
  ll r = 1;
  while ((r + 1) * (r + 1) <= x) ++r;
  ll *lo = malloc((r + 1) * sizeof(ll)), *hi = malloc((r + 1) * sizeof(ll));
  lo[0] = 0;
  for (ll i = 1; i <= r; ++i) { lo[i] = i - 1; hi[i] = x / i - 1; }

  for (ll p = 2; p <= r; ++p) {
    ll before = lo[p - 1], sq = p * p;
    if (lo[p] == before) continue;
    ll top = x / sq < r ? x / sq : r;
    for (ll k = 1; k <= top; ++k) {
      ll d = k * p;
      hi[k] -= (d <= r ? hi[d] : lo[x / d]) - before;
    }
    for (ll v = r; v >= sq; --v) lo[v] -= lo[v / p] - before;
  }
  ll res = hi[1];
  free(lo); free(hi);
  return res;
}

int main(void) {
  ll n = 0;
  if (scanf("%lld", &n) == 1) printf("%lld\n", pi(n - 1));
  return 0;
}
