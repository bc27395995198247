#include <bits/stdc++.h>
using namespace std;
#define all(x) x.begin(), x.end()

int main() {
    int n, m;
    cin >> n >> m;
    if (m > n) return puts("0"), 0;
    string s;
    getline(cin >> ws, s);
    // id[i] names the substring of length len at i
    vector<int> id(s.begin(), s.begin() + n);
    for (int len = 1; len < m;) {
        int sh = min(len, m - len);
        len += sh;
        int k = n - len + 1;
        vector<pair<long long, int>> v(k);
        for (int i = 0; i < k; i++) v[i] = {(long long)id[i] << 32 | id[i + sh], i};
        sort(all(v));
        id.resize(k);
        for (int i = 0, r = 0; i < k; i++) {
            if (i && v[i].first != v[i - 1].first) r++;
            id[v[i].second] = r;
        }
    }
    sort(all(id));
    cout << id.end() - unique(all(id)) << "\n";
}
