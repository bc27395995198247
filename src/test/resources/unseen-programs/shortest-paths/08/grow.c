#include <stdio.h>
#include <stdlib.h>

/* Dijkstra: keep adding the closest town that is not known yet. */
int main()
{
   int towns, roads;
   scanf("%d %d", &towns, &roads);

   int (*map)[3] = malloc((roads + 1) * sizeof *map);
   char *known = calloc(towns + 1, 1);
   long long *distance = calloc(towns + 1, sizeof(long long));
   for (int r = 0; r < roads; r++)
      scanf("%d %d %d", &map[r][0], &map[r][1], &map[r][2]);

   int count = 0, closest = 1;
   long long sum = 0, shortest = 0;
   while (closest != 0) {
      known[closest] = 1;
      distance[closest] = shortest;
      count += 1;
      sum += shortest;

      closest = 0;
      for (int r = 0; r < roads; r++) {
         if (known[map[r][0]] && !known[map[r][1]]) {
            long long trip = distance[map[r][0]] + map[r][2];
            if (closest == 0 || trip < shortest) {
               shortest = trip;
               closest = map[r][1];
            }
         }
      }
   }

   printf("%d %lld\n", count, sum);
   return 0;
}
