#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    int towns, roads;
    scanf("%d %d", &towns, &roads);
    int (*road)[3] = malloc((roads + 1) * sizeof *road);
    long long *cost = malloc((towns + 1) * sizeof *cost);
    bool *visited = calloc(towns + 1, sizeof *visited);
    for (int i = 0; i < roads; i++)
        scanf("%d %d %d", &road[i][0], &road[i][1], &road[i][2]);
    for (int i = 0; i <= towns; i++)
        cost[i] = -1;

    int current = 1, count = 0;
    long long sum = 0;
    cost[1] = 0;
    while (current != -1)
    {
        visited[current] = true;
        count++;
        sum += cost[current];
        for (int i = 0; i < roads; i++)
        {
            if (road[i][0] != current)
                continue;
            long long through = cost[current] + road[i][2];
            if (cost[road[i][1]] == -1 || through < cost[road[i][1]])
                cost[road[i][1]] = through;
        }
        current = -1;
        for (int i = 1; i <= towns; i++)
            if (!visited[i] && cost[i] != -1 && (current == -1 || cost[i] < cost[current]))
                current = i;
    }
    printf("%d %lld\n", count, sum);
    return 0;
}
