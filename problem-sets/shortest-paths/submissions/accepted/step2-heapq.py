"""Pushes every road's far end, and keeps no table of the best so far."""
import heapq

towns, n = map(int, input().split())
leaving: list[list[tuple[int, int]]] = [[] for _ in range(towns + 1)]
for _ in range(n):
    start, end, length = map(int, input().split())
    leaving[start].append((end, length))

distance: dict[int, int] = {}
waiting = [(0, 1)]
while waiting:
    here, town = heapq.heappop(waiting)
    if town not in distance:
        distance[town] = here
        for end, length in leaving[town]:
            heapq.heappush(waiting, (here + length, end))
print(len(distance), sum(distance.values()))
