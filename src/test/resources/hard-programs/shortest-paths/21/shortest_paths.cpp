#include <iostream>
#include <map>
#include <unordered_set>
using namespace std;
int main() {
    int t, n, a, b, w;
    cin >> t >> n;
    multimap<int, pair<int, int>> roads;
    while (cin >> a >> b >> w) roads.insert({a, {b, w}});
    multimap<long long, int> open{{0, 1}};
    unordered_set<int> done;
    long long sum = 0;
    while (!open.empty()) {
        auto [d, u] = *open.begin();
        open.erase(open.begin());
        if (!done.insert(u).second) continue;
        sum += d;
        auto range = roads.equal_range(u);
        for (auto it = range.first; it != range.second; ++it) open.emplace(d + it->second.second, it->second.first);
    }
    cout << done.size() << " " << sum << endl;
}
