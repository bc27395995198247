#include <ctype.h>
#include <stdio.h>

long long next_int(void) {
    int c, sign = 1;
    long long x = 0;
    do c = getchar(); while (isspace(c));
    if (c == '-') {
        sign = -1;
        c = getchar();
    }
    while (isdigit(c)) {
        x = 10 * x + c - '0';
        c = getchar();
    }
    return sign * x;
}

int main(void) {
    long long n = next_int();
    long long here = next_int(), best = here;
    while (--n > 0) {
        if (here < 0) here = 0;
        here += next_int();
        if (here > best) best = here;
    }
    printf("%lld\n", best);
    return 0;
}
