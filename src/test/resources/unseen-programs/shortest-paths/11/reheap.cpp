#include <algorithm>
#include <iostream>
#include <limits>
#include <numeric>
#include <vector>
using namespace std;

int main()
{
    int numTowns, numRoads;
    cin >> numTowns >> numRoads;
    vector<vector<pair<int, long long>>> neighbours(numTowns + 1);
    for (int i = 0; i < numRoads; i++)
    {
        int from, to;
        long long length;
        cin >> from >> to >> length;
        neighbours[from].push_back(make_pair(to, length));
    }

    const long long UNKNOWN = numeric_limits<long long>::max();
    vector<long long> dist(numTowns + 1, UNKNOWN);
    dist[1] = 0;
    vector<int> heap(numTowns);
    iota(heap.begin(), heap.end(), 1);
    auto farther = [&](int a, int b) { return dist[a] > dist[b]; };

    long long reached = 0, total = 0;
    while (!heap.empty())
    {
        // distances have changed, so restore the heap order
        make_heap(heap.begin(), heap.end(), farther);
        pop_heap(heap.begin(), heap.end(), farther);
        int town = heap.back();
        heap.pop_back();
        if (dist[town] == UNKNOWN)
            break;
        reached++;
        total += dist[town];
        for (auto& road : neighbours[town])
            dist[road.first] = min(dist[road.first], dist[town] + road.second);
    }
    cout << reached << " " << total << endl;
}
