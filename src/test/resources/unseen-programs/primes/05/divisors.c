#include <stdio.h>

/* a prime has exactly two divisors */
int main(void)
{
    long n, i, j;
    long divisors, answer = 0;

    if (scanf("%ld", &n) != 1)
        return 1;

    for (i = 1; i < n; i++) {
        divisors = 0;
        for (j = 1; j <= i; j++) {
            if (i % j == 0)
                divisors = divisors + 1;
        }
        if (divisors == 2)
            answer = answer + 1;
    }
    printf("%ld\n", answer);
    return 0;
}
