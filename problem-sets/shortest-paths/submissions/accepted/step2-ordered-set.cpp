// A balanced tree in place of the heap, from which a beaten entry can be erased.
#include <iostream>
#include <set>
#include <vector>
using namespace std;

int main() {
    int towns, n;
    cin >> towns >> n;
    vector<vector<pair<int, int>>> leaving(towns + 1);
    for (int from, to, length; cin >> from >> to >> length;) leaving[from].emplace_back(to, length);
    vector<long long> distance(towns + 1, 1LL << 62);
    set<pair<long long, int>> waiting{{distance[1] = 0, 1}};
    long long reached = 0, total = 0;
    while (!waiting.empty()) {
        int town = waiting.begin()->second;
        waiting.erase(waiting.begin());
        reached++;
        total += distance[town];
        for (auto [to, length] : leaving[town]) {
            if (distance[town] + length < distance[to]) {
                waiting.erase({distance[to], to});
                waiting.emplace(distance[to] = distance[town] + length, to);
            }
        }
    }
    cout << reached << " " << total << endl;
}
