#include <bits/stdc++.h>
using namespace std;

int main() {
    long n;
    cin >> n;
    vector<char> prime(max(n, 2L), 1);
    for (long p = 2; p * p < n; p++)
        if (prime[p])
            for (long m = p * p; m < n; m += p) prime[m] = 0;
    cout << ranges::count(span(prime).subspan(2), 1) << endl;
}
