// Bellman-Ford with a queue of the towns that changed. It is quick on most maps, but not on all.
#include <iostream>
#include <queue>
#include <vector>
using namespace std;

int main() {
    int towns, n;
    cin >> towns >> n;
    vector<vector<pair<int, int>>> leaving(towns + 1);
    for (int from, to, length; cin >> from >> to >> length;) leaving[from].emplace_back(to, length);
    vector<long long> distance(towns + 1, -1);
    vector<bool> queued(towns + 1);
    queue<int> changed;
    distance[1] = 0;
    for (changed.push(1); !changed.empty(); changed.pop()) {
        int town = changed.front();
        queued[town] = false;
        for (auto [to, length] : leaving[town]) {
            if (distance[to] < 0 || distance[town] + length < distance[to]) {
                distance[to] = distance[town] + length;
                if (!queued[to]) changed.push(to);
                queued[to] = true;
            }
        }
    }
    long long reached = 0, total = 0;
    for (long long each : distance)
        if (each >= 0) reached++, total += each;
    cout << reached << " " << total << endl;
}
