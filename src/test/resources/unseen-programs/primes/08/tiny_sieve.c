// low memory version: odd numbers only, one bit each
#include <stdio.h>
#include <stdlib.h>

typedef unsigned long long u64;

#define GET(a, i) ((a)[(i) >> 6] >> ((i) & 63) & 1)
#define SET(a, i) ((a)[(i) >> 6] |= 1ULL << ((i) & 63))

int main() {
  u64 n = 0;
  if (scanf("%llu", &n) != 1 || n < 3) {
    puts("0");
    return 0;
  }
  u64 odds = n / 2; // bit i stands for 2i+1
  u64 words = odds / 64 + 1;
  u64 *bits = calloc(words, sizeof(u64));
  if (!bits) return 1;

  for (u64 p = 3; p * p < n; p += 2) {
    if (GET(bits, p / 2)) continue;
    for (u64 i = p * p / 2; i < odds; i += p) SET(bits, i);
  }

  u64 left = odds; // counts 1 but not 2, which cancels out
  for (u64 k = 0; k < words; k++) left -= __builtin_popcountll(bits[k]);
  printf("%llu\n", left);
  free(bits);
}
