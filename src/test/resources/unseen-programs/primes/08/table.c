#include <stdio.h>

#define TOP 1000000

static unsigned char composite[TOP];
static int table[80000];
static int entries;

/* enough divisors for anything below TOP squared */
static void build_table(void) {
  for (int i = 2; i < TOP; ++i) {
    if (composite[i]) continue;
    table[entries++] = i;
    for (int j = i + i; j < TOP; j += i) composite[j] = 1;
  }
}

static int passes(long long c) {
  for (int k = 0; k < entries; ++k) {
    long long p = table[k];
    if (p * p > c) break;
    if (c % p == 0) return 0;
  }
  return 1;
}

int main(void) {
  long long n = 0, found = 0;
  build_table();
  if (scanf("%lld", &n) != 1) return 1;
  for (long long c = 2; c < n; ++c) found += passes(c);
  printf("%lld\n", found);
  return 0;
}
