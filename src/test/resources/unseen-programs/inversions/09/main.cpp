#include <iostream>
#include <iterator>
#include <set>
using namespace std;

int main() {
    int n;
    cin >> n;
    multiset<int> earlier;
    long long inv = 0;
    for (int i = 0; i < n; i++) {
        int x;
        cin >> x;
        // the tree keeps everything in order for us
        inv += distance(earlier.upper_bound(x), earlier.end());
        earlier.insert(x);
    }
    cout << inv << endl;
    return 0;
}
