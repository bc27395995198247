#include <bits/stdc++.h>
using namespace std;

struct State {
    int len = 0, link = -1;
    map<char, int> go;
};

int main() {
    int n, m;
    string s;
    cin >> n >> m >> ws;
    getline(cin, s);
    if (m > n) {
        cout << 0 << "\n";
        return 0;
    }
    vector<State> st(1);
    st.reserve(2 * (size_t)n + 2);
    int last = 0;
    for (int i = 0; i < n; i++) {
        char c = s[i];
        int cur = st.size();
        st.emplace_back();
        st[cur].len = st[last].len + 1;
        int p = last;
        for (; p != -1 && !st[p].go.count(c); p = st[p].link) st[p].go[c] = cur;
        if (p == -1) {
            st[cur].link = 0;
        } else {
            int q = st[p].go[c];
            if (st[q].len == st[p].len + 1) {
                st[cur].link = q;
            } else {
                int clone = st.size();
                st.push_back(st[q]);
                st[clone].len = st[p].len + 1;
                for (; p != -1 && st[p].go[c] == q; p = st[p].link) st[p].go[c] = clone;
                st[q].link = st[cur].link = clone;
            }
        }
        last = cur;
    }
    long long distinct = 0;
    for (size_t v = 1; v < st.size(); v++)
        if (st[st[v].link].len < m && m <= st[v].len) distinct++;
    cout << n - m + 1 - distinct << "\n";
}
