#include <bits/stdc++.h>
using namespace std;
using ll = long long;

struct Info {
    ll total, prefix, suffix, best;
};

Info operator+(const Info &l, const Info &r) {
    return {l.total + r.total, max(l.prefix, l.total + r.prefix), max(r.suffix, r.total + l.suffix),
            max(max(l.best, r.best), l.suffix + r.prefix)};
}

Info build(const vector<ll> &a, size_t lo, size_t hi) {
    if (hi - lo == 1) return {a[lo], a[lo], a[lo], a[lo]};
    size_t mid = (lo + hi) / 2;
    return build(a, lo, mid) + build(a, mid, hi);
}

int main() {
    size_t n;
    scanf("%zu", &n);
    vector<ll> a(n);
    for (ll &x : a) scanf("%lld", &x);
    printf("%lld\n", build(a, 0, n).best);
}
