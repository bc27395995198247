/* Takes 2,000,000,000 to be further than any town can be. */
#include <stdio.h>
#include <stdlib.h>

#define INFINITE 2000000000LL

int main(void) {
    int towns, n, reached = 0;
    scanf("%d %d", &towns, &n);
    int (*road)[3] = malloc(n * sizeof *road);
    long long total = 0, *distance = malloc((towns + 1) * sizeof *distance);
    for (int i = 0; i < n; i++) scanf("%d %d %d", &road[i][0], &road[i][1], &road[i][2]);
    for (int town = 1; town <= towns; town++) distance[town] = town == 1 ? 0 : INFINITE;
    for (int round = 1; round < towns; round++)
        for (int i = 0; i < n; i++)
            if (distance[road[i][0]] + road[i][2] < distance[road[i][1]])
                distance[road[i][1]] = distance[road[i][0]] + road[i][2];
    for (int town = 1; town <= towns; town++)
        if (distance[town] < INFINITE) reached++, total += distance[town];
    printf("%d %lld\n", reached, total);
    return 0;
}
