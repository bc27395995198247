#include <stdio.h>
static char buf[1 << 16];
static size_t at, have;
static int get(void) {
    if (at == have) { have = fread(buf, 1, sizeof buf, stdin); at = 0; }
    return have ? buf[at++] : EOF;
}
static long long number(void) {
    int c = get(), sign = 1;
    long long x = 0;
    while (c != EOF && c <= ' ') c = get();
    if (c == '-') { sign = -1; c = get(); }
    for (; c >= '0'; c = get()) x = 10 * x + c - '0';
    return sign * x;
}
int main(void) {
    long long n = number(), here = number(), best = here;
    while (--n) {
        here = (here < 0 ? 0 : here) + number();
        if (here > best) best = here;
    }
    printf("%lld\n", best);
}
