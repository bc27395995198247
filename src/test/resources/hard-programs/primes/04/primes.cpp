#include <iostream>
#include <list>
using namespace std;
int main() {
    long long n;
    cin >> n;
    list<long long> primes;
    for (long long c = 2; c < n; c++) {
        bool ok = true;
        for (long long p : primes) {
            if (p * p > c) break;
            if (c % p == 0) { ok = false; break; }
        }
        if (ok) primes.push_back(c);
    }
    cout << primes.size() << endl;
}
