#include <cstdio>
#include <vector>
using namespace std;
long long solve(vector<int>& a, int lo, int hi) {
    if (hi - lo < 2) return 0;
    int mid = (lo + hi) / 2;
    long long r = solve(a, lo, mid);
    r += solve(a, mid, hi);
    vector<int> tmp(a);
    int i = lo, j = mid;
    for (int k = lo; k < hi; k++) {
        if (j == hi || (i < mid && tmp[i] <= tmp[j])) a[k] = tmp[i++];
        else { a[k] = tmp[j++]; r += mid - i; }
    }
    return r;
}
int main() {
    int n;
    scanf("%d", &n);
    vector<int> a(n);
    for (auto& x : a) scanf("%d", &x);
    printf("%lld\n", solve(a, 0, n));
}
