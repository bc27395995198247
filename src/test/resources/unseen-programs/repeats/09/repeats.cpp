#include <iostream>
#include <string>
using namespace std;

int main() {
    long long n, m;
    string s;
    cin >> n >> m >> ws;
    getline(cin, s);
    long long total = 0;
    for (long long i = 0; i <= n - m; i++) {
        long long copies = 0;
        for (long long j = 0; j < i; j++) {
            long long matches = 0;
            for (long long k = 0; k < m; k++) {
                if (s[i + k] == s[j + k]) matches++;
            }
            if (matches == m) copies++;
        }
        if (copies > 0) total++;
    }
    cout << total << endl;
    return 0;
}
