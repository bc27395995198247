#include <bits/stdc++.h>
using namespace std;

struct State {
    int len = 0, link = -1;
    map<char, int> go;
};

vector<State> st(1);
int last = 0;

// adds c, returns the length of the longest suffix that also ends earlier
int extend(char c) {
    int cur = st.size(), p = last;
    st.emplace_back();
    st[cur].len = st[p].len + 1;
    st[cur].link = 0;
    for (; p != -1 && !st[p].go.count(c); p = st[p].link) st[p].go[c] = cur;
    if (p != -1) {
        int q = st[p].go[c];
        if (st[q].len == st[p].len + 1) st[cur].link = q;
        else {
            int cl = st.size();
            st.push_back(st[q]);
            st[cl].len = st[p].len + 1;
            for (; p != -1 && st[p].go[c] == q; p = st[p].link) st[p].go[c] = cl;
            st[q].link = st[cur].link = cl;
        }
    }
    last = cur;
    return st[st[cur].link].len;
}

int main() {
    ios::sync_with_stdio(false);
    int n, m;
    string s;
    cin >> n >> m;
    getline(cin, s);
    getline(cin, s);
    st.reserve(2 * (size_t)n + 2);
    int ans = 0;
    for (int i = 0; i < n; i++) ans += extend(s[i]) >= m;
    cout << ans << "\n";
}
