#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOD 1000000007ULL
#define BASE 257ULL

struct entry {
  uint64_t hash;
  int at;
  struct entry *next;
};

int main(void) {
  int n, m;
  if (scanf("%d %d ", &n, &m) != 2) return 1;
  if (m > n) { printf("0\n"); return 0; }
  unsigned char *s = malloc(n);
  if (fread(s, 1, n, stdin) != (size_t)n) return 1;

  size_t slots = 2 * (size_t)n + 1;
  struct entry **table = calloc(slots, sizeof *table);
  uint64_t h = 0, top = 1;
  for (int i = 0; i < m - 1; i++) {
    h = (h * BASE + s[i]) % MOD;
    top = top * BASE % MOD;
  }

  int hits = 0;
  for (int i = 0; i + m <= n; i++) {
    h = (h * BASE + s[i + m - 1]) % MOD;
    struct entry *e = table[h % slots];
    /* hashes can collide, so check the text too */
    while (e && (e->hash != h || memcmp(s + e->at, s + i, m) != 0)) e = e->next;
    if (e) {
      hits++;
    } else {
      e = malloc(sizeof *e);
      *e = (struct entry){h, i, table[h % slots]};
      table[h % slots] = e;
    }
    h = (h + MOD - s[i] * top % MOD) % MOD;
  }
  printf("%d\n", hits);
  return 0;
}
