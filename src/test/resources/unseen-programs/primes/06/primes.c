#include <stdio.h>

int is_prime(long x) {
    for (long d = 2; d * d <= x; d++) {
        if (x % d == 0)
            return 0;
    }
    return 1;
}

int main() {
    long n, count = 0;
    scanf("%ld", &n);
    for (long x = 2; x < n; x++) {
        if (is_prime(x))
            count++;
    }
    printf("%ld\n", count);
    return 0;
}
