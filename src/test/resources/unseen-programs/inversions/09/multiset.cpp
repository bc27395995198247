#include <iostream>
#include <iterator>
#include <set>
using namespace std;

int main() {
    int n;
    cin >> n;
    multiset<int> earlier;
    long long res = 0;
    while (n--) {
        int x;
        cin >> x;
        res += distance(earlier.upper_bound(x), earlier.end());
        earlier.insert(x);
    }
    cout << res << "\n";
}
