#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

// 61-bit fingerprints: wide enough that a match can be trusted
static const uint64_t P = (1ULL << 61) - 1;
static const uint64_t B = 1181783497276652981ULL;

static inline uint64_t mul(uint64_t a, uint64_t b) {
  __uint128_t t = (__uint128_t)a * b;
  uint64_t r = (uint64_t)(t >> 61) + (uint64_t)(t & P);
  return r >= P ? r - P : r;
}

static int cmp64(const void *a, const void *b) {
  uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
  return (x > y) - (x < y);
}

int main(void) {
  int n, m, c;
  if (scanf("%d %d", &n, &m) != 2) return 1;
  do c = getchar(); while (c != '\n' && c != EOF);
  if (m > n) { puts("0"); return 0; }

  uint64_t *f = malloc(sizeof(uint64_t) * (n + 1));
  f[0] = 0;
  for (int i = 0; i < n; i++) f[i + 1] = (mul(f[i], B) + getchar()) % P;

  uint64_t shift = 1;
  for (uint64_t sq = B, e = m; e; e >>= 1, sq = mul(sq, sq))
    if (e & 1) shift = mul(shift, sq);

  // turn the prefix hashes into window hashes in place
  int w = n - m + 1;
  for (int i = 0; i < w; i++) f[i] = (f[i + m] + P - mul(f[i], shift)) % P;
  qsort(f, w, sizeof f[0], cmp64);

  int ans = 0;
  for (int i = 1; i < w; i++) ans += f[i] == f[i - 1];
  printf("%d\n", ans);
  free(f);
}
