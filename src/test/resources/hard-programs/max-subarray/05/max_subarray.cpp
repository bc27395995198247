#include <iostream>
#include <vector>
using namespace std;
struct Run {
    vector<long long> prefix;
    int from, to;
    Run(vector<long long> p, int i, int j) : prefix(p), from(i), to(j) {}
    long long sum() const { return prefix.at(to) - prefix.at(from); }
};
int main() {
    int n;
    cin >> n;
    vector<long long> p(n + 1);
    for (int i = 1; i <= n; i++) { cin >> p[i]; p[i] += p[i - 1]; }
    Run best(p, 0, 1);
    for (int i = 0; i < n; i++)
        for (int j = i + 1; j <= n; j++) {
            Run r(p, i, j);
            if (r.sum() > best.sum()) best = r;
        }
    cout << best.sum() << endl;
}
