#include <iostream>
#include <map>
#include <string>
using namespace std;

int main() {
    int n, m, answer = 0;
    string s;
    cin >> n >> m >> ws;
    getline(cin, s);
    map<string, int> times;
    for (int i = 0; i + m <= n; i++)
        if (++times[s.substr(i, m)] == 2) answer++;
    cout << answer << endl;
}
