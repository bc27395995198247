#include <cmath>
#include <iostream>
#include <numeric>
#include <sstream>
#include <vector>
using namespace std;
int main() {
    string line;
    getline(cin, line);
    int n = stoi(line), b = sqrt(n) + 1, x;
    getline(cin, line);
    stringstream ss(line);
    vector<vector<int>> cell(n / b + 1, vector<int>(b));
    vector<int> row(n / b + 1);
    long long ans = 0;
    while (ss >> x) {
        auto& c = cell[x / b];
        ans += accumulate(c.begin() + x % b + 1, c.end(), 0LL);
        ans += accumulate(row.begin() + x / b + 1, row.end(), 0LL);
        c[x % b]++;
        row[x / b]++;
    }
    cout << ans << "\n";
}
