import heapq
import sys
from collections import defaultdict


def main():
    read = sys.stdin.readline
    _, n = map(int, read().split())
    graph = defaultdict(list)
    for _ in range(n):
        a, b, w = map(int, read().split())
        graph[a].append((b, w))

    final = {}
    heap = [(0, 1)]
    while heap:
        d, town = heapq.heappop(heap)
        if town in final:
            continue
        final[town] = d
        for other, w in graph[town]:
            if other not in final:
                heapq.heappush(heap, (d + w, other))
    print(len(final), sum(final.values()))


main()
