#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static char line[13000000];
static long long a[1000000];
static long long max(long long x, long long y) { return x > y ? x : y; }
static long long solve(int lo, int hi) {
    if (lo == hi) return a[lo];
    int mid = (lo + hi) / 2;
    long long l = a[mid], r = a[mid + 1], s = 0;
    for (int i = mid; i >= lo; i--) l = max(l, s += a[i]);
    s = 0;
    for (int i = mid + 1; i <= hi; i++) r = max(r, s += a[i]);
    return max(l + r, max(solve(lo, mid), solve(mid + 1, hi)));
}
int main(void) {
    int n = 0;
    fgets(line, sizeof line, stdin);
    fgets(line, sizeof line, stdin);
    for (char *w = strtok(line, " \r\n"); w; w = strtok(NULL, " \r\n")) a[n++] = atoll(w);
    printf("%lld\n", solve(0, n - 1));
}
