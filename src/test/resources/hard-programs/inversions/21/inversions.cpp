#include <iostream>
#include <map>
#include <vector>
using namespace std;
int main() {
    int n;
    cin >> n;
    vector<int> a(n);
    map<int, int> id;
    for (int& x : a) { cin >> x; id[x] = 0; }
    int k = 0;
    for (auto& [value, r] : id) r = ++k;
    vector<long long> bit(k + 1);
    long long ans = 0;
    for (int i = 0; i < n; i++) {
        ans += i;
        for (int p = id[a[i]]; p; p -= p & -p) ans -= bit[p];
        for (int p = id[a[i]]; p <= k; p += p & -p) bit[p]++;
    }
    cout << ans << endl;
}
