#include <cmath>
#include <cstdio>
#include <vector>
typedef long long ll;
const int N = 5000000;
std::vector<int> primes;
static int below[N];

ll pi(ll x);

ll phi(ll x, int a) {
    if (a == 0) return x;
    if (a == 1) return (x + 1) / 2;
    if (x < N && (ll)primes[a] * primes[a] > x) return x < primes[a] ? x > 0 : below[x] - a + 1;
    return phi(x, a - 1) - phi(x / primes[a - 1], a - 1);
}

ll pi(ll x) {
    if (x < N) return below[x];
    int a = below[(int)cbrt((double)x) + 1];
    ll sum = phi(x, a) + a - 1;
    for (int i = a; (ll)primes[i] * primes[i] <= x; i++) sum -= pi(x / primes[i]) - i;
    return sum;
}

int main() {
    std::vector<char> composite(N);
    for (int i = 2; i < N; i++) {
        if (!composite[i]) {
            primes.push_back(i);
            for (ll j = (ll)i * i; j < N; j += i) composite[j] = 1;
        }
        below[i] = primes.size();
    }
    ll n;
    if (scanf("%lld", &n) != 1) return 1;
    printf("%lld\n", n < 3 ? 0 : pi(n - 1));
}
