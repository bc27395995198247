// Divide and conquer, bottom up: join neighbours until one piece is left.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX(x, y) ((x) > (y) ? (x) : (y))

struct piece {
  int64_t total, head, tail, best;
};

struct piece join(struct piece l, struct piece r) {
  struct piece p;
  p.total = l.total + r.total;
  p.head = MAX(l.head, l.total + r.head);
  p.tail = MAX(r.tail, r.total + l.tail);
  p.best = MAX(l.best, r.best);
  p.best = MAX(p.best, l.tail + r.head);
  return p;
}

int main(void) {
  size_t n;
  scanf("%zu", &n);
  struct piece *p = malloc(n * sizeof(struct piece));
  for (size_t i = 0; i < n; i++) {
    int64_t x;
    scanf("%" SCNd64, &x);
    p[i] = (struct piece){x, x, x, x};
  }
  for (size_t gap = 1; gap < n; gap *= 2) {
    for (size_t i = 0; i + gap < n; i += 2 * gap) {
      p[i] = join(p[i], p[i + gap]);
    }
  }
  printf("%" PRId64 "\n", p[0].best);
  free(p);
}
