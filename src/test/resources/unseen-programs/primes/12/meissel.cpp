// Meissel: pi(x) = phi(x, a) + a - 1 - P2(x, a), with a = pi(cbrt x)
#include <cstdio>
#include <vector>
using std::vector;

vector<int> primes, piTable;
long long tableMax;

void buildTable(long long upTo) {
    tableMax = upTo;
    vector<bool> comp(upTo + 1, false);
    piTable.assign(upTo + 1, 0);
    for (long long i = 2; i <= upTo; i++) {
        if (!comp[i]) {
            primes.push_back((int)i);
            for (long long j = i * i; j <= upTo; j += i) comp[j] = true;
        }
        piTable[i] = (int)primes.size();
    }
}

// numbers in 1..x that none of the first a primes divides
long long phi(long long x, int a) {
    if (a == 0 || x == 0) return x;
    if (a == 1) return (x + 1) / 2;
    long long p = primes[a - 1];
    if (x <= p) return 1;
    if (x <= tableMax && x <= p * p) return piTable[x] - a + 1;
    return phi(x, a - 1) - phi(x / p, a - 1);
}

long long countPrimes(long long x) {
    if (x < 2) return 0;
    long long c = 1;
    while ((c + 1) * (c + 1) * (c + 1) <= x) c++;
    buildTable(x / c + 2);
    int a = piTable[c];
    long long result = phi(x, a) + a - 1;
    for (size_t i = a; i < primes.size() && 1LL * primes[i] * primes[i] <= x; i++)
        result -= piTable[x / primes[i]] - (long long)i;
    return result;
}

int main() {
    long long n;
    if (std::scanf("%lld", &n) != 1) return 0;
    std::printf("%lld\n", countPrimes(n - 1));
    return 0;
}
