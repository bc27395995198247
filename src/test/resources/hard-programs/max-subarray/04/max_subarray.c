#include <stdio.h>
long long a[200005];
int main(void) {
    int n;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%lld", &a[i]);
    long long best = a[0];
    for (int len = 1; len <= n; len++)
        for (int i = 0; i + len <= n; i++) {
            long long s = 0;
            for (int k = 0; k < len; k++) s += a[i + k];
            if (s > best) best = s;
        }
    printf("%lld\n", best);
    return 0;
}
