#include <cmath>
#include <iostream>
using namespace std;

bool isPrime(long long v) {
    if (v < 2) return false;
    if (v % 2 == 0) return v == 2;
    long long top = (long long)sqrt((double)v);
    for (long long f = 3; f <= top; f += 2)
        if (v % f == 0) return false;
    return true;
}

int main() {
    long long n;
    cin >> n;
    long long ans = 0;
    for (long long v = 0; v < n; v++)
        if (isPrime(v)) ans++;
    cout << ans << endl;
}
