#include <algorithm>
#include <atomic>
#include <cmath>
#include <iostream>
#include <thread>
#include <vector>
using namespace std;
int main() {
    long long n;
    cin >> n;
    long long root = sqrt((double)n) + 1, width = max(root, 65536LL);
    vector<char> crossed(root + 1);
    vector<long long> primes;
    for (long long p = 2; p <= root; p++) {
        if (crossed[p]) continue;
        primes.push_back(p);
        for (long long q = p * p; q <= root; q += p) crossed[q] = 1;
    }
    atomic<long long> next{2}, total{0};
    auto work = [&] {
        vector<char> flags;
        for (long long lo; (lo = next.fetch_add(width)) < n;) {
            long long hi = min(n, lo + width);
            flags.assign(hi - lo, 1);
            for (long long p : primes)
                for (long long q = max(p * p, (lo + p - 1) / p * p); q < hi; q += p) flags[q - lo] = 0;
            total += count(flags.begin(), flags.end(), 1);
        }
    };
    vector<thread> pool;
    for (unsigned i = 0; i < max(2u, thread::hardware_concurrency()); i++) pool.emplace_back(work);
    for (auto& t : pool) t.join();
    cout << total << endl;
}
