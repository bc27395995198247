#include <stdio.h>
#include <stdlib.h>
typedef struct { int a, b, w; } Road;
typedef struct Heap { long long d; int town; struct Heap *l, *r; } Heap;
int by_start(const void *x, const void *y) { return ((const Road *)x)->a - ((const Road *)y)->a; }
Heap *meld(Heap *x, Heap *y) {
    if (!x || !y) return x ? x : y;
    if (y->d < x->d) return meld(y, x);
    Heap *m = meld(x->r, y);
    x->r = x->l;
    x->l = m;
    return x;
}
Heap *make(long long d, int town) {
    Heap *h = malloc(sizeof *h);
    *h = (Heap){d, town, NULL, NULL};
    return h;
}
int main(void) {
    int t, n, count = 0;
    long long sum = 0;
    scanf("%d %d", &t, &n);
    Road *r = calloc(n + 1, sizeof *r);
    int *first = calloc(t + 1, sizeof(int));
    char *done = calloc(t + 1, 1);
    for (int i = 0; i < n; i++) scanf("%d %d %d", &r[i].a, &r[i].b, &r[i].w);
    qsort(r, n, sizeof *r, by_start);
    for (int i = n - 1; i >= 0; i--) first[r[i].a] = i;
    for (Heap *h = make(0, 1); h;) {
        Heap top = *h;
        free(h);
        h = meld(top.l, top.r);
        if (done[top.town]) continue;
        done[top.town] = 1;
        count++;
        sum += top.d;
        for (int i = first[top.town]; r[i].a == top.town; i++) h = meld(h, make(top.d + r[i].w, r[i].b));
    }
    printf("%d %lld\n", count, sum);
}
