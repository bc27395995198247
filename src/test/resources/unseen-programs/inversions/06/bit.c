#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int rd(void) {
  int c, x = 0;
  while ((c = getchar()) != EOF && c < '0') {}
  for (; c >= '0'; c = getchar()) x = x * 10 + c - '0';
  return x;
}

int main(void) {
  int n = rd();
  int *f = calloc(n + 2, sizeof *f);
  uint64_t r = 0;
  for (int i = 0; i < n; ++i) {
    int x = rd();
    for (int k = x + 1; k <= n; k += k & -k) r += f[k];
    for (int k = x; k; k &= k - 1) ++f[k];
  }
  printf("%" PRIu64 "\n", r);
}
