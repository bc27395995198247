#include <iostream>
using namespace std;

bool prime(long long x)
{
    if (x < 4) return x > 1;
    if (x % 2 == 0 || x % 3 == 0) return false;
    for (long long k = 5; k * k <= x; k += 6)
    {
        if (x % k == 0 || x % (k + 2) == 0) return false;
    }
    return true;
}

int main()
{
    long long n, ans = 0;
    cin >> n;
    for (long long x = 0; x < n; x++)
        if (prime(x)) ans++;
    cout << ans << endl;
}
