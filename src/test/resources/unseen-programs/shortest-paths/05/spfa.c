#include <stdio.h>
#include <stdlib.h>
#include <stdbool.h>

typedef struct link { int to, len; struct link *next; } link_t;

int main(void) {
    int t, n;
    scanf("%d %d", &t, &n);
    link_t **out = calloc(t + 1, sizeof(link_t *));
    while (n--) {
        int from;
        link_t *l = malloc(sizeof(link_t));
        scanf("%d %d %d", &from, &l->to, &l->len);
        l->next = out[from];
        out[from] = l;
    }

    long long *d = malloc((t + 1) * sizeof(long long));
    bool *waiting = calloc(t + 1, sizeof(bool));
    int *ring = malloc((t + 1) * sizeof(int));
    int front = 0, back = 0;
    for (int i = 1; i <= t; i++) d[i] = -1;
    d[1] = 0;
    ring[back++] = 1;

    while (front != back) {
        int u = ring[front];
        front = (front + 1) % (t + 1);
        waiting[u] = false;
        for (link_t *l = out[u]; l; l = l->next) {
            if (d[l->to] >= 0 && d[l->to] <= d[u] + l->len) continue;
            d[l->to] = d[u] + l->len;
            if (!waiting[l->to]) {
                waiting[l->to] = true;
                ring[back] = l->to;
                back = (back + 1) % (t + 1);
            }
        }
    }

    int count = 0;
    long long sum = 0;
    for (int i = 1; i <= t; i++)
        if (d[i] >= 0) { count++; sum += d[i]; }
    printf("%d %lld\n", count, sum);
    return 0;
}
