#include <algorithm>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>
using namespace std;
using It = vector<int>::iterator;

string text;
int n, m;

long solve(It first, It last, int depth) {
    long total = 0;
    while (last - first > 1) {
        if (depth == m) return total + (last - first - 1);
        const char *column = text.data() + depth;
        char pivot = column[first[(last - first) / 2]];
        It equal = partition(first, last, [=](int i) { return column[i] < pivot; });
        It above = partition(equal, last, [=](int i) { return column[i] == pivot; });
        total += solve(first, equal, depth) + solve(above, last, depth);
        first = equal, last = above, depth++;
    }
    return total;
}

int main() {
    cin >> n >> m;
    cin.ignore();
    getline(cin, text);
    vector<int> starts(max(0, n - m + 1));
    iota(starts.begin(), starts.end(), 0);
    cout << solve(starts.begin(), starts.end(), 0) << "\n";
}
