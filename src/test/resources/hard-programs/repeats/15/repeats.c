#include <stdio.h>
#include <stdint.h>
#include <string.h>
#define SLOTS (1 << 22)
#define P ((1ULL << 61) - 1)
#define B 581923746501927ULL
static uint64_t table[SLOTS];
static char s[3000000];
static uint64_t mul(uint64_t a, uint64_t b) { return (unsigned __int128)a * b % P; }
int main(void) {
    int n, m, distinct = 0;
    scanf("%d %d ", &n, &m);
    fgets(s, sizeof s, stdin);
    memset(table, 0xff, sizeof table);
    uint64_t h = 0, top = 1;
    for (int i = 0; i < n; i++) {
        h = (mul(h, B) + s[i]) % P;
        if (i < m) top = mul(top, B);
        else h = (h + P - mul(top, s[i - m])) % P;
        if (i < m - 1) continue;
        size_t k = h * 0x9E3779B97F4A7C15ULL >> 42;
        while (table[k] != UINT64_MAX && table[k] != h) k = (k + 1) % SLOTS;
        table[k] = h;
    }
    for (int k = 0; k < SLOTS; k++) distinct += table[k] != UINT64_MAX;
    printf("%d\n", m > n ? 0 : n - m + 1 - distinct);
}
