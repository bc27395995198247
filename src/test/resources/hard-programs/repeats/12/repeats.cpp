#include <iostream>
#include <string_view>
#include <unordered_set>
using namespace std;
int main() {
    int n, m, count = 0;
    string text;
    cin >> n >> m >> ws;
    getline(cin, text);
    unordered_set<string_view> seen;
    for (int i = 0; i + m <= n; i++)
        if (!seen.insert(string_view(text).substr(i, m)).second) count++;
    cout << count << endl;
}
