#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOD 1000000007LL
#define BASE 48271LL

int main(void) {
    long n, m;
    if (scanf("%ld %ld ", &n, &m) != 2) return 1;
    char *s = malloc(n + 1);
    if (m > n || fread(s, 1, n, stdin) != (size_t)n) {
        printf("0\n");
        return 0;
    }
    long buckets = 2 * n + 1;
    long *head = malloc(buckets * sizeof(long));
    long *next = malloc(n * sizeof(long));
    long long *key = malloc(n * sizeof(long long));
    for (long b = 0; b < buckets; b++) head[b] = -1;

    long long h = 0, power = 1;
    for (long i = 0; i < m; i++) {
        h = (h * BASE + s[i]) % MOD;
        power = power * BASE % MOD;
    }
    long count = 0;
    for (long i = 0; i + m <= n; i++) {
        long b = h % buckets;
        long j = head[b];
        while (j >= 0 && (key[j] != h || memcmp(s + i, s + j, m) != 0)) j = next[j];
        if (j >= 0) {
            count++;
        } else {
            key[i] = h;
            next[i] = head[b];
            head[b] = i;
        }
        if (i + m < n) h = (h * BASE + s[i + m] + (MOD - power) * s[i]) % MOD;
    }
    printf("%ld\n", count);
    return 0;
}
