#include <cstdio>
#include <deque>
int main() {
    int n, x;
    std::deque<int> a;
    scanf("%d", &n);
    while (scanf("%d", &x) == 1) a.push_back(x);
    long long best = a[0];
    for (auto i = a.begin(); i != a.end(); ++i) {
        long long sum = 0;
        for (auto j = i; j != a.end(); ++j) {
            sum += *j;
            if (sum > best) best = sum;
            if (sum < 0) break;  // a later start does better
        }
    }
    printf("%lld\n", best);
}
