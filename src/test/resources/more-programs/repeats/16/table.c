#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define B 0x9E3779B97F4A7C15ULL

int main(void) {
    long n, m, repeats = 0;
    scanf("%ld %ld ", &n, &m);
    unsigned char *s = malloc(n + 1);
    for (long i = 0; i < n; i++) s[i] = getchar();

    int bits = 4;
    while ((1L << bits) < 2 * n) bits++;
    uint64_t *slots = calloc(1L << bits, sizeof(uint64_t)), h = 0, top = 1;
    char *used = calloc(1L << bits, 1);
    for (long i = 0; i < n; i++) {
        h = h * B + s[i];
        if (i < m) top *= B; else h -= top * s[i - m];
        if (i + 1 < m) continue;
        uint64_t k = h * B >> (64 - bits);
        while (used[k] && slots[k] != h) k = (k + 1) & ((1L << bits) - 1);
        repeats += used[k];
        used[k] = 1;
        slots[k] = h;
    }
    printf("%ld\n", repeats);
    return 0;
}
