#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;
int main() {
    int n;
    cin >> n;
    vector<long long> todo(n);
    for (auto& x : todo) cin >> x;
    long long best = todo[0], cur = 0;
    while (!todo.empty()) {
        cur = max(cur, 0LL) + todo.front();
        best = max(best, cur);
        todo.erase(todo.begin());
    }
    cout << best << endl;
}
