#include <algorithm>
#include <iostream>
#include <list>
#include <vector>
using namespace std;
struct Town { long long d = 1e18; list<pair<Town*, int>> roads; };
int main() {
    int t, n, a, b, w, count = 0;
    cin >> t >> n;
    vector<Town> towns(t);
    while (n--) { cin >> a >> b >> w; towns[a - 1].roads.push_back({&towns[b - 1], w}); }
    list<Town*> open;
    for (Town& x : towns) open.push_back(&x);
    towns[0].d = 0;
    long long sum = 0;
    for (; count < t; count++) {
        auto it = min_element(open.begin(), open.end(), [](Town* x, Town* y) { return x->d < y->d; });
        Town* u = *it;
        if (u->d == (long long)1e18) break;
        open.erase(it);
        sum += u->d;
        for (auto [v, len] : u->roads) v->d = min(v->d, u->d + len);
    }
    cout << count << " " << sum << endl;
}
