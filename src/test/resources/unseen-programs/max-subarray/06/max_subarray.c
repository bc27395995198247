#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static long long best_from(const int *p, const int *end) {
    long long sum = 0, best = LLONG_MIN;
    while (p != end) {
        sum += *p++;
        if (sum > best) best = sum;
    }
    return best;
}

int main(void) {
    size_t n;
    if (scanf("%zu", &n) != 1) return 1;
    int *v = calloc(n, sizeof *v);
    for (size_t i = 0; i < n; i++)
        if (scanf("%d", v + i) != 1) return 1;
    long long answer = LLONG_MIN;
    for (const int *p = v; p < v + n; p++) {
        long long b = best_from(p, v + n);
        if (b > answer) answer = b;
    }
    printf("%lld\n", answer);
    free(v);
}
