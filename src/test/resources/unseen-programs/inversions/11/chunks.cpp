#include <bits/stdc++.h>
using namespace std;
#define sz(x) ((int)(x).size())

struct SortedChunks {
    int cap;
    vector<vector<int>> ch;
    SortedChunks(int n) : cap(max(1, (int)sqrt(n))), ch(1) {}

    // puts x in and returns how many stored values are larger
    int put(int x) {
        int larger = 0, k = sz(ch) - 1;
        while (k > 0 && ch[k][0] > x) larger += sz(ch[k]), k--;
        auto it = upper_bound(ch[k].begin(), ch[k].end(), x);
        larger += ch[k].end() - it;
        ch[k].insert(it, x);
        if (sz(ch[k]) >= 2 * cap) {
            vector<int> tail(ch[k].begin() + cap, ch[k].end());
            ch[k].resize(cap);
            ch.insert(ch.begin() + k + 1, move(tail));
        }
        return larger;
    }
};

int main() {
    int n;
    scanf("%d", &n);
    SortedChunks s(n);
    long long ans = 0;
    for (int x; n-- && scanf("%d", &x) == 1;) ans += s.put(x);
    printf("%lld\n", ans);
}
