"""Expects to settle every town, and finds the heap empty when some cannot be reached."""
import heapq

towns, n = map(int, input().split())
leaving: list[list[tuple[int, int]]] = [[] for _ in range(towns + 1)]
for _ in range(n):
    start, end, length = map(int, input().split())
    leaving[start].append((end, length))

distance: dict[int, int] = {}
waiting = [(0, 1)]
while len(distance) < towns:
    here, town = heapq.heappop(waiting)
    if town not in distance:
        distance[town] = here
        for end, length in leaving[town]:
            heapq.heappush(waiting, (here + length, end))
print(len(distance), sum(distance.values()))
