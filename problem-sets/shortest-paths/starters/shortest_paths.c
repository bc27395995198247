#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#define UNREACHED (LLONG_MAX / 2)

/* Its towns are numbered from 0. */
struct road {
    int from, to, length;
};

/* At first, distance is 0 for town 0 and UNREACHED for the others. */
void shorten(long long *distance, int towns, const struct road *roads, int n) {
    /* Your method goes here. */
}

int main(void) {
    int towns, n;
    if (scanf("%d %d", &towns, &n) != 2) {
        return 1;
    }
    struct road *roads = malloc(n * sizeof *roads);
    for (int i = 0; i < n; i++) {
        if (scanf("%d %d %d", &roads[i].from, &roads[i].to, &roads[i].length) != 3) {
            return 1;
        }
        roads[i].from--;
        roads[i].to--;
    }
    long long *distance = malloc(towns * sizeof *distance);
    for (int town = 0; town < towns; town++) {
        distance[town] = town == 0 ? 0 : UNREACHED;
    }
    shorten(distance, towns, roads, n);

    int reached = 0;
    long long total = 0;
    for (int town = 0; town < towns; town++) {
        if (distance[town] != UNREACHED) {
            reached++;
            total += distance[town];
        }
    }
    printf("%d %lld\n", reached, total);
    free(distance);
    free(roads);
    return 0;
}
