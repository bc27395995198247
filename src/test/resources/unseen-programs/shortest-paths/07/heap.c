#include <stdio.h>
#include <stdlib.h>

typedef unsigned long long u64;
typedef struct { int to, w; } Arc;
typedef struct { Arc *arcs; int used, room; int slot; u64 key; } Vertex;

static Vertex *V;
static int *heap, heap_n;

static void place(int v, int i) { heap[i] = v; V[v].slot = i; }

static void swim(int v, int i) {
    while (i > 0 && V[heap[(i - 1) / 4]].key > V[v].key) {
        place(heap[(i - 1) / 4], i);
        i = (i - 1) / 4;
    }
    place(v, i);
}

static int extract_min(void) {
    int top = heap[0], v = heap[--heap_n], i = 0;
    while (4 * i + 1 < heap_n) {
        int m = 4 * i + 1;
        for (int c = m + 1; c <= 4 * i + 4 && c < heap_n; c++)
            if (V[heap[c]].key < V[heap[m]].key) m = c;
        if (V[heap[m]].key >= V[v].key) break;
        place(heap[m], i);
        i = m;
    }
    place(v, i);
    return top;
}

static void offer(int v, u64 key) {
    if (key >= V[v].key) return;
    V[v].key = key;
    swim(v, V[v].slot < 0 ? heap_n++ : V[v].slot);
}

int main(void) {
    int t, n;
    scanf("%d %d", &t, &n);
    V = malloc((t + 1) * sizeof(Vertex));
    heap = malloc(t * sizeof(int));
    for (int v = 1; v <= t; v++) V[v] = (Vertex){ .slot = -1, .key = ~0ULL };
    for (int i = 0; i < n; i++) {
        int a, b, w;
        scanf("%d %d %d", &a, &b, &w);
        Vertex *p = &V[a];
        if (p->used == p->room) {
            p->room = 2 * p->room + 2;
            p->arcs = realloc(p->arcs, p->room * sizeof(Arc));
        }
        p->arcs[p->used++] = (Arc){ b, w };
    }

    int seen = 0;
    u64 total = 0;
    offer(1, 0);
    while (heap_n) {
        Vertex *p = &V[extract_min()];
        seen++;
        total += p->key;
        for (int k = 0; k < p->used; k++) offer(p->arcs[k].to, p->key + p->arcs[k].w);
    }
    printf("%d %llu\n", seen, total);
    return 0;
}
