#include <iostream>
#include <vector>
using namespace std;

// only primes up to the square root need to be tried
bool passes(long long candidate, vector<long long> primes) {
    for (long long p : primes) {
        if (p * p > candidate) {
            break;
        }
        if (candidate % p == 0) {
            return false;
        }
    }
    return true;
}

int main() {
    long long n;
    cin >> n;

    vector<long long> primes;
    for (long long c = 2; c < n; c++) {
        if (passes(c, primes)) {
            primes.push_back(c);
        }
    }
    cout << primes.size() << endl;
    return 0;
}
