#include <iostream>
#include <map>
#include <string>
using namespace std;

int main() {
    int n, m;
    cin >> n >> m >> ws;
    string text;
    getline(cin, text);

    map<string, int> times;
    for (int i = 0; i + m <= n; i++) {
        times[text.substr(i, m)]++;
    }
    int answer = 0;
    for (auto item : times) {
        answer += item.second - 1;
    }
    cout << answer << endl;
    return 0;
}
