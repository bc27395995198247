"""Fixes a town's distance when it enters the heap, not when it leaves."""
import heapq

towns, n = map(int, input().split())
leaving: list[list[tuple[int, int]]] = [[] for _ in range(towns + 1)]
for _ in range(n):
    start, end, length = map(int, input().split())
    leaving[start].append((end, length))

distance = {1: 0}
waiting = [(0, 1)]
while waiting:
    here, town = heapq.heappop(waiting)
    for end, length in leaving[town]:
        if end not in distance:
            distance[end] = here + length
            heapq.heappush(waiting, (here + length, end))
print(len(distance), sum(distance.values()))
