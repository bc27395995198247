#include <algorithm>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

int main()
{
    string line;
    getline(cin, line);
    getline(cin, line);
    stringstream words(line);

    vector<long long> dp;
    string word;
    while (words >> word)
    {
        long long value = stoll(word);
        if (!dp.empty() && dp.back() > 0)
            value += dp.back();
        dp.push_back(value);
    }
    cout << *max_element(dp.begin(), dp.end()) << endl;
}
