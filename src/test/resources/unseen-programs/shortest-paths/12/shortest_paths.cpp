#include <algorithm>
#include <array>
#include <iostream>
#include <set>
#include <vector>
using namespace std;

int main()
{
    ios_base::sync_with_stdio(false);
    cin.tie(NULL);
    int t, n;
    cin >> t >> n;
    vector<array<int, 3>> roads(n);
    for (auto &r : roads)
        cin >> r[0] >> r[1] >> r[2];
    sort(roads.begin(), roads.end());

    vector<long long> dist(t + 1, -1);
    set<pair<long long, int>> frontier;
    dist[1] = 0;
    frontier.emplace(0, 1);
    long long reached = 0, total = 0;
    while (!frontier.empty())
    {
        auto [d, u] = *frontier.begin();
        frontier.erase(frontier.begin());
        reached++;
        total += d;
        auto it = lower_bound(roads.begin(), roads.end(), array<int, 3>{u, 0, 0});
        for (; it != roads.end() && (*it)[0] == u; ++it)
        {
            int v = (*it)[1];
            long long next = d + (*it)[2];
            if (dist[v] == -1 || next < dist[v])
            {
                frontier.erase({dist[v], v});
                dist[v] = next;
                frontier.emplace(next, v);
            }
        }
    }
    cout << reached << " " << total << "\n";
}
