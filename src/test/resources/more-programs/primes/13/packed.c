#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#define GET(i) (bits[(i) >> 6] >> ((i) & 63) & 1)
#define SET(i) (bits[(i) >> 6] |= 1ULL << ((i) & 63))

int main(void) {
  uint64_t n;
  if (scanf("%" SCNu64, &n) != 1) return 1;
  if (n < 3) { puts("0"); return 0; }
  uint64_t odds = n / 2, words = odds / 64 + 1;
  uint64_t *bits = calloc(words, sizeof *bits);
  if (bits == NULL) { perror("calloc"); return EXIT_FAILURE; }
  for (uint64_t i = 1; 2 * i * (i + 1) < odds; i++)
    if (!GET(i))
      for (uint64_t j = 2 * i * (i + 1); j < odds; j += 2 * i + 1) SET(j);
  uint64_t left = odds; /* 1 stands in for 2 */
  for (uint64_t w = 0; w < words; w++) left -= __builtin_popcountll(bits[w]);
  printf("%" PRIu64 "\n", left);
  free(bits);
}
