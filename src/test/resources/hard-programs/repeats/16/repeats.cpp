#include <iostream>
#include <map>
#include <vector>
using namespace std;
struct State { int len, link; map<char, int> next; };
int main() {
    int n, m, last = 0, count = 0;
    string s;
    cin >> n >> m >> ws;
    getline(cin, s);
    vector<State> st{{0, -1, {}}};
    for (char c : s) {
        int cur = st.size(), p = last;
        st.push_back({st[last].len + 1, 0, {}});
        for (; p >= 0 && !st[p].next.count(c); p = st[p].link) st[p].next[c] = cur;
        if (p >= 0) {
            int q = st[p].next[c];
            if (st[q].len == st[p].len + 1) st[cur].link = q;
            else {
                int copy = st.size();
                st.push_back({st[p].len + 1, st[q].link, st[q].next});
                for (; p >= 0 && st[p].next[c] == q; p = st[p].link) st[p].next[c] = copy;
                st[q].link = st[cur].link = copy;
            }
        }
        last = cur;
        if (st[st[cur].link].len >= m) count++;
    }
    cout << count << endl;
}
