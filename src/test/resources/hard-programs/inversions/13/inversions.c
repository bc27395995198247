#include <stdio.h>
#define MAX 2000000
static int inner[MAX], outer[2000];
static int next(void) {
    int c, x = 0;
    while ((c = getchar()) != EOF && c < '0') {}
    for (; c >= '0'; c = getchar()) x = x * 10 + c - '0';
    return x;
}
int main(void) {
    int n = next(), b = 1;
    long long total = 0;
    while (b * b < n) b++;
    for (int i = 0; i < n; i++) {
        int v = next(), k = v / b;
        total += inner[v] + outer[k];
        for (int w = k * b; w < v; w++) inner[w]++;
        for (int j = 0; j < k; j++) outer[j]++;
    }
    printf("%lld\n", total);
    return 0;
}
