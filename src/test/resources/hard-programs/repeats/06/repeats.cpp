#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;
typedef unsigned long long U;
const U P = (1ULL << 61) - 1, B = 912873465019283ULL;
U mul(U a, U b) { return (unsigned __int128)a * b % P; }
int main() {
    int n, m, repeats = 0;
    string s;
    cin >> n >> m >> ws;
    getline(cin, s);
    vector<U> seen;
    U h = 0, top = 1;
    for (int i = 0; i < n; i++) {
        h = (mul(h, B) + s[i]) % P;
        if (i < m) top = mul(top, B);
        else h = (h + P - mul(top, s[i - m])) % P;
        if (i < m - 1) continue;
        if (find(seen.begin(), seen.end(), h) != seen.end()) repeats++;
        else seen.push_back(h);
    }
    cout << repeats << endl;
}
