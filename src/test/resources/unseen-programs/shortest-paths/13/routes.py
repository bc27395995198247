import heapq
import sys
from collections import defaultdict


def distances(roads, source):
    settled = {}
    queue = [(0, source)]
    while queue:
        so_far, town = heapq.heappop(queue)
        if town in settled:
            continue
        settled[town] = so_far
        for neighbour, length in roads[town]:
            if neighbour not in settled:
                heapq.heappush(queue, (so_far + length, neighbour))
    return settled


def main():
    numbers = map(int, sys.stdin.buffer.read().split())
    next(numbers), next(numbers)
    roads = defaultdict(list)
    for leaves, enters, length in zip(numbers, numbers, numbers):
        roads[leaves].append((enters, length))
    found = distances(roads, 1)
    print(len(found), sum(found.values()))


if __name__ == "__main__":
    main()
