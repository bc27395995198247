#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node {
  const char *where;
  struct node *next;
};

// FNV-1a
unsigned long long hash(const char *p, int len) {
  unsigned long long h = 14695981039346656037ULL;
  while (len--) h = (h ^ (unsigned char)*p++) * 1099511628211ULL;
  return h;
}

int main(void) {
  int n, m;
  if (scanf("%d%d", &n, &m) != 2) return 1;
  char *text = calloc(n + 1, 1);
  if (n > 0 && scanf(" %[^\r\n]", text) != 1) return 1;

  size_t nbuckets = 2 * (size_t)n + 1;
  struct node **bucket = calloc(nbuckets, sizeof *bucket);
  int hits = 0;

  for (int i = 0; i <= n - m; i++) {
    size_t b = hash(text + i, m) % nbuckets;
    struct node *cur = bucket[b];
    while (cur && memcmp(cur->where, text + i, m)) cur = cur->next;
    if (cur) {
      hits++;
    } else {
      cur = malloc(sizeof *cur);
      cur->where = text + i;
      cur->next = bucket[b];
      bucket[b] = cur;
    }
  }
  printf("%d\n", hits);
  return 0;
}
