/* Divide and conquer as the textbooks give it. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static long long larger(long long a, long long b) { return a > b ? a : b; }

static long long best(const int *a, int low, int high) {
    if (low == high) return a[low];
    int mid = (low + high) / 2;
    long long left = LLONG_MIN, right = LLONG_MIN, sum = 0;
    for (int i = mid; i >= low; i--) left = larger(left, sum += a[i]);
    sum = 0;
    for (int i = mid + 1; i <= high; i++) right = larger(right, sum += a[i]);
    return larger(left + right, larger(best(a, low, mid), best(a, mid + 1, high)));
}

int main(void) {
    int n;
    scanf("%d", &n);
    int *a = malloc(n * sizeof *a);
    for (int i = 0; i < n; i++) scanf("%d", a + i);
    printf("%lld\n", best(a, 0, n - 1));
    return 0;
}
