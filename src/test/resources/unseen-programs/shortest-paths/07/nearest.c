#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define FAR 4000000000000000000LL

typedef struct { int town, length; } Exit;

typedef struct {
  Exit *exits;
  int used, room;
  long long dist;
  bool final;
} Town;

void add_exit(Town *p, Exit e) {
  if (p->used == p->room) {
    p->room = p->room ? p->room * 2 : 2;
    p->exits = realloc(p->exits, p->room * sizeof(Exit));
  }
  p->exits[p->used++] = e;
}

Town *pick(Town *map, int t) {
  Town *best = NULL;
  long long least = FAR;
  for (int i = 0; i < t; i++) {
    if (!map[i].final && map[i].dist < least) {
      best = &map[i];
      least = best->dist;
    }
  }
  return best;
}

int main() {
  int t, n;
  scanf("%d %d", &t, &n);
  Town *map = calloc(t, sizeof(Town));
  for (int i = 1; i < t; i++) map[i].dist = FAR;
  for (int i = 0; i < n; i++) {
    int a, b, c;
    scanf("%d %d %d", &a, &b, &c);
    add_exit(&map[a - 1], (Exit){b - 1, c});
  }

  int howmany = 0;
  long long total = 0;
  Town *cur;
  while ((cur = pick(map, t)) != NULL) {
    cur->final = true;
    howmany++;
    total += cur->dist;
    for (int k = 0; k < cur->used; k++) {
      Town *other = &map[cur->exits[k].town];
      long long via = cur->dist + cur->exits[k].length;
      if (via < other->dist) other->dist = via;
    }
  }
  printf("%d %lld\n", howmany, total);
  return 0;
}
