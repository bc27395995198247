#include <stdio.h>
#include <stdlib.h>

#define BUCKET 256

int main(void) {
  int n;
  if (scanf("%d", &n) != 1) return EXIT_FAILURE;
  int buckets = n / BUCKET + 1;
  int *fine = calloc((size_t)buckets * BUCKET, sizeof(int));
  int *coarse = calloc(buckets, sizeof(int));
  long long pairs = 0;

  for (int i = 0; i < n; i++) {
    int value;
    if (scanf("%d", &value) != 1) return EXIT_FAILURE;
    int home = value / BUCKET;
    for (int v = value + 1; v < (home + 1) * BUCKET; v++) pairs += fine[v];
    for (int b = home + 1; b < buckets; b++) pairs += coarse[b];
    fine[value]++;
    coarse[home]++;
  }

  printf("%lld\n", pairs);
  free(fine);
  free(coarse);
  return EXIT_SUCCESS;
}
