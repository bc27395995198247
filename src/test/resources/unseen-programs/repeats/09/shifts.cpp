#include <iostream>
#include <numeric>
#include <string>
#include <vector>
using namespace std;

int main() {
    int n, m;
    string s;
    cin >> n >> m >> ws;
    getline(cin, s);

    // slide the text against itself and look for m matches in a row
    vector<int> endsRepeat(n, 0);
    for (int shift = 1; shift < n; shift++) {
        int streak = 0;
        for (int i = shift; i < n; i++) {
            streak = (s[i] == s[i - shift]) ? streak + 1 : 0;
            if (streak >= m) endsRepeat[i] = 1;
        }
    }

    cout << accumulate(endsRepeat.begin(), endsRepeat.end(), 0) << endl;
    return 0;
}
