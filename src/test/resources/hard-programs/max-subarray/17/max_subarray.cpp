#include <algorithm>
#include <climits>
#include <iostream>
#include <vector>
using namespace std;
int main() {
    ios::sync_with_stdio(false);
    int n;
    cin >> n;
    vector<long long> p(n + 1);
    vector<pair<long long, int>> order;
    for (int i = 0; i < n; i++) {
        cin >> p[i + 1];
        p[i + 1] += p[i];
        order.emplace_back(p[i], i);
    }
    sort(order.begin(), order.end());
    long long best = LLONG_MIN;
    int end = n;
    for (auto [low, start] : order)
        for (; end > start; end--) best = max(best, p[end] - low);
    cout << best << '\n';
}
