#include <iostream>
#include <vector>
using namespace std;

// sum of positions i..j, counted from 1
long long rangeSum(vector<long long> prefix, int i, int j) {
    return prefix.at(j) - prefix.at(i - 1);
}

int main() {
    int n;
    cin >> n;
    vector<long long> prefix(n + 1, 0);
    for (int i = 1; i <= n; i++) {
        cin >> prefix[i];
        prefix[i] += prefix[i - 1];
    }
    long long maxSum = prefix[1];
    for (int i = 1; i <= n; i++) {
        for (int j = i; j <= n; j++) {
            long long s = rangeSum(prefix, i, j);
            if (s > maxSum) maxSum = s;
        }
    }
    cout << maxSum << "\n";
    return 0;
}
