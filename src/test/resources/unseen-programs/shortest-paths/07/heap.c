#include <stdio.h>
#include <stdlib.h>

static long long *key;
static int *heap, *where, used;

static void put(int slot, int v) { heap[slot] = v; where[v] = slot; }

static void rise(int slot, int v) {
  while (slot > 1 && key[heap[slot / 2]] > key[v]) {
    put(slot, heap[slot / 2]);
    slot /= 2;
  }
  put(slot, v);
}

static int take(void) {
  int top = heap[1], v = heap[used--], slot = 1;
  while (2 * slot <= used) {
    int c = 2 * slot;
    if (c < used && key[heap[c + 1]] < key[heap[c]]) c++;
    if (key[heap[c]] >= key[v]) break;
    put(slot, heap[c]);
    slot = c;
  }
  put(slot, v);
  return top;
}

static int *ints(int k) { return calloc(k + 2, sizeof(int)); }

int main(void) {
  int t, n;
  scanf("%d %d", &t, &n);
  int *head = ints(t), *nxt = ints(n), *to = ints(n), *len = ints(n);
  heap = ints(t);
  where = ints(t);
  key = calloc(t + 1, sizeof *key);
  for (int e = 1; e <= n; e++) {
    int u;
    scanf("%d %d %d", &u, to + e, len + e);
    nxt[e] = head[u];
    head[u] = e;
  }
  long long towns = 0, sum = 0;
  rise(++used, 1);
  while (used) {
    int u = take();
    towns++;
    sum += key[u];
    for (int e = head[u]; e; e = nxt[e]) {
      int v = to[e];
      long long d = key[u] + len[e];
      if (where[v] && d >= key[v]) continue;
      key[v] = d;
      rise(where[v] ? where[v] : ++used, v);
    }
  }
  printf("%lld %lld\n", towns, sum);
  return 0;
}
