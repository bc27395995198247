#include <iostream>
#include <set>
using namespace std;
int main() {
    int n, x;
    cin >> n;
    multiset<int> seen;
    long long ans = 0;
    while (n-- && cin >> x) {
        ans += distance(seen.upper_bound(x), seen.end());
        seen.insert(x);
    }
    cout << ans << endl;
}
