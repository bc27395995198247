#include <bits/stdc++.h>
using namespace std;
#define rep(i, a, b) for (int i = (a); i < (b); ++i)
using vi = vector<int>;

struct SuffixArray {
    vi sa, rk, lcp;
    SuffixArray(const string &s) : sa(s.size()), rk(s.begin(), s.end()), lcp(s.size()) {
        int n = s.size();
        vector<pair<long long, int>> key(n);
        for (int h = 1;; h *= 2) {
            rep(i, 0, n) key[i] = {(long long)rk[i] << 32 | (i + h < n ? rk[i + h] + 1 : 0), i};
            sort(key.begin(), key.end());
            int r = 0;
            rep(i, 0, n) {
                if (i && key[i].first != key[i - 1].first) r++;
                rk[sa[i] = key[i].second] = r;
            }
            if (r == n - 1) break;
        }
        int k = 0;
        rep(i, 0, n) {
            if (!rk[i]) { k = 0; continue; }
            int j = sa[rk[i] - 1];
            while (max(i, j) + k < n && s[i + k] == s[j + k]) k++;
            lcp[rk[i]] = k;
            if (k) k--;
        }
    }
};

int main() {
    cin.tie(nullptr)->sync_with_stdio(false);
    int n, m; cin >> n >> m;
    if (!n) return cout << "0\n", 0;
    string s; getline(cin >> ws, s);
    SuffixArray S(s);
    cout << count_if(S.lcp.begin(), S.lcp.end(), [&](int l) { return l >= m; }) << "\n";
}
