// sqrt decomposition on the values
#include <stdio.h>
#include <stdlib.h>

#define SHIFT 6

int *single, *bucket;

int smaller_than(int x) {
  int r = 0;
  int b = x >> SHIFT;
  for (int i = 0; i < b; i++)
    r += bucket[i];
  for (int i = b << SHIFT; i < x; i++)
    r += single[i];
  return r;
}

void put(int x) {
  single[x]++;
  bucket[x >> SHIFT]++;
}

int main(void) {
  int n;
  scanf("%d", &n);
  int *a = malloc(n * sizeof(int));
  single = calloc(n + 1, sizeof(int));
  bucket = calloc((n >> SHIFT) + 1, sizeof(int));
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);

  long long ans = 0;
  while (n--) {
    ans += smaller_than(a[n]);
    put(a[n]);
  }
  printf("%lld\n", ans);
  return 0;
}
