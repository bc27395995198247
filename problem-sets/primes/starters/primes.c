#include <stdio.h>

long long count_primes_below(long long n) {
    /* Your method goes here. */
    return 0;
}

int main(void) {
    long long n;
    if (scanf("%lld", &n) != 1) {
        return 1;
    }
    printf("%lld\n", count_primes_below(n));
    return 0;
}
