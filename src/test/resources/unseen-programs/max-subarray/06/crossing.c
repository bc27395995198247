#include <stdio.h>
#include <stdlib.h>
#include <limits.h>

#define MAX(a,b) ((a) > (b) ? (a) : (b))

/* best sum of 1..len numbers, walking from p in direction dir */
static long long reach(const int *p, int len, int dir) {
    long long s = 0, m = LLONG_MIN;
    for (int k = 0; k < len; k++) {
        s += p[k * dir];
        m = MAX(m, s);
    }
    return m;
}

int main(void) {
    int n;
    if (scanf("%d", &n) < 1) return 1;
    int *A = (int *)malloc(sizeof(int) * n);
    long long ans = LLONG_MIN;
    for (int i = 0; i < n; i++) {
        if (scanf("%d", A + i) < 1) return 1;
        ans = MAX(ans, A[i]);
    }
    for (int half = 1; half < n; half *= 2) {
        for (int mid = half; mid < n; mid += 2 * half) {
            int rlen = n - mid < half ? n - mid : half;
            long long cross = reach(A + mid - 1, half, -1) + reach(A + mid, rlen, 1);
            ans = MAX(ans, cross);
        }
    }
    printf("%lld\n", ans);
    return 0;
}
