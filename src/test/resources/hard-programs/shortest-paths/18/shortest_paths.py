import heapq
import sys
from bisect import bisect_left


def settle(roads):
    heap, seen = [(0, 1)], set()
    while heap:
        d, u = heapq.heappop(heap)
        if u in seen:
            continue
        seen.add(u)
        yield d
        for _, v, w in roads[bisect_left(roads, (u,)):bisect_left(roads, (u + 1,))]:
            if v not in seen:
                heapq.heappush(heap, (d + w, v))


words = map(int, sys.stdin.buffer.read().split()[2:])
found = list(settle(sorted(zip(words, words, words))))
print(len(found), sum(found))
