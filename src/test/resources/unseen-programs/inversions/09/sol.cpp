#include <bits/stdc++.h>
using namespace std;
typedef long long ll;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int n;
    cin >> n;
    multiset<int> before;
    ll res = 0;
    while (n--) {
        int x;
        cin >> x;
        auto it = before.upper_bound(x);
        res += distance(it, before.end());
        before.insert(it, x);
    }
    cout << res << "\n";
}
