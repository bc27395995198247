#include <bits/stdc++.h>
using namespace std;
typedef long long LL;

const int CUTOFF = 64;
vector<LL> A;

LL small(int l, int r) {
    LL res = A[l];
    for (int i = l; i < r; i++) {
        LL s = 0;
        for (int j = i; j < r; j++) res = max(res, s += A[j]);
    }
    return res;
}

LL go(int l, int r) {
    if (r - l <= CUTOFF) return small(l, r);
    int m = (l + r) >> 1;
    LL x = A[m - 1], y = A[m], s = 0;
    for (int i = m - 1; i >= l; i--) x = max(x, s += A[i]);
    s = 0;
    for (int i = m; i < r; i++) y = max(y, s += A[i]);
    return max(x + y, max(go(l, m), go(m, r)));
}

int main() {
    int n;
    scanf("%d", &n);
    A.resize(n);
    for (int i = 0; i < n; i++) scanf("%lld", &A[i]);
    printf("%lld\n", go(0, n));
}
