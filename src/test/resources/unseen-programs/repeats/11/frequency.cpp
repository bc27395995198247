#include <iostream>
#include <limits>
#include <map>
#include <string>

using namespace std;

map<string, int> tally(const string &text, int n, int m)
{
    map<string, int> times;
    for (int start = 0; start + m <= n; start++)
    {
        times[text.substr(start, m)]++;
    }
    return times;
}

int main()
{
    int n, m;
    cin >> n >> m;
    cin.ignore(numeric_limits<streamsize>::max(), '\n');
    string text;
    getline(cin, text);

    // every appearance but the first is a repeat
    long long result = 0;
    for (const auto &entry : tally(text, n, m))
    {
        result += entry.second - 1;
    }
    cout << result << endl;
    return 0;
}
