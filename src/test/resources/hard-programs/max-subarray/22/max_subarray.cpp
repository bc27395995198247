#include <algorithm>
#include <climits>
#include <iostream>
#include <sstream>
using namespace std;
long long toNumber(string word) {
    istringstream in(word);
    long long x;
    in >> x;
    return x;
}
int main() {
    string word;
    cin >> word;
    long long best = LLONG_MIN, cur = 0;
    while (cin >> word) {
        cur = max(toNumber(word), cur + toNumber(word));
        best = max(best, cur);
    }
    cout << best << endl;
}
