import heapq
import sys

INF = 10 ** 30

lines = sys.stdin.read().splitlines()
t, n = map(int, lines[0].split())
roads = [[] for _ in range(t)]
for line in lines[1:n + 1]:
    a, b, w = line.split()
    roads[int(a) - 1].append((int(b) - 1, int(w)))

entries = [[INF, town] for town in range(t)]
entries[0][0] = 0
heap = list(entries)
count = total = 0
while heap and heap[0][0] < INF:
    d, town = heapq.heappop(heap)
    count += 1
    total += d
    for other, w in roads[town]:
        if d + w < entries[other][0]:
            entries[other][0] = d + w
    # keys may have changed, so restore the heap order
    heapq.heapify(heap)
print(count, total)
