#include <climits>
#include <iostream>
#include <queue>
using namespace std;
int main() {
    int n;
    cin >> n;
    priority_queue<long long, vector<long long>, greater<long long>> low;
    long long sum = 0, best = LLONG_MIN, x;
    for (int i = 0; i < n; i++) {
        low.push(sum);
        cin >> x;
        sum += x;
        best = max(best, sum - low.top());
    }
    cout << best << endl;
}
