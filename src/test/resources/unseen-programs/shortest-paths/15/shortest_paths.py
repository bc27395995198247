import heapq
import sys
from collections import defaultdict


def dijkstra(graph, source):
    best = {source: 0}
    heap = [(0, source)]
    while heap:
        d, town = heapq.heappop(heap)
        if d > best[town]:
            continue
        for other, length in graph[town]:
            candidate = d + length
            if other not in best or candidate < best[other]:
                best[other] = candidate
                heapq.heappush(heap, (candidate, other))
    return best


if __name__ == "__main__":
    readline = sys.stdin.buffer.readline
    _, n = map(int, readline().split())
    graph = defaultdict(list)
    for _ in range(n):
        a, b, length = map(int, readline().split())
        graph[a].append((b, length))
    result = dijkstra(graph, 1)
    print(f"{len(result)} {sum(result.values())}")
