import heapq
import sys
from collections import defaultdict


def distances(graph, source):
    best = {source: 0}
    heap = [(0, source)]
    while heap:
        d, town = heapq.heappop(heap)
        if d > best[town]:
            continue
        for neighbour, length in graph[town]:
            candidate = d + length
            if neighbour not in best or candidate < best[neighbour]:
                best[neighbour] = candidate
                heapq.heappush(heap, (candidate, neighbour))
    return best


def main():
    numbers = map(int, sys.stdin.buffer.read().split())
    next(numbers), next(numbers)
    graph = defaultdict(list)
    for a, b, length in zip(numbers, numbers, numbers):
        graph[a].append((b, length))
    found = distances(graph, 1)
    print(len(found), sum(found.values()))


if __name__ == "__main__":
    main()
