#include <stdio.h>

int main(void)
{
    long long n, primes = 0;
    scanf("%lld", &n);
    for (long long c = 1; c < n; c++) {
        int divisors = 0;
        for (long long d = 1; d <= c; d++) {
            if (c % d == 0)
                divisors++;
        }
        if (divisors == 2)
            primes++;
    }
    printf("%lld\n", primes);
    return 0;
}
