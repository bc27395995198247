#include <stdio.h>
#include <stdbool.h>
bool prime(long long c) {
    if (c < 4) return c > 1;
    if (c % 2 == 0 || c % 3 == 0) return false;
    for (long long d = 5; d * d <= c; d += 6)
        if (c % d == 0 || c % (d + 2) == 0) return false;
    return true;
}
int main(void) {
    long long n, count = 0;
    scanf("%lld", &n);
    for (long long c = 0; c < n; c++) count += prime(c);
    printf("%lld\n", count);
}
