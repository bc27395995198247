import sys
from heapq import heappop, heappush


class Graph:
    def __init__(self, size):
        self.edges = [[] for _ in range(size + 1)]

    def add_edge(self, start, end, weight):
        self.edges[start].append((end, weight))

    def dijkstra(self, start):
        """Gives the number of towns reached and their total distance."""
        visited = []
        total = 0
        pq = [(0, start)]
        while len(pq) > 0:
            dist, node = heappop(pq)
            if node in visited:
                continue
            visited.append(node)
            total += dist
            for end, weight in self.edges[node]:
                if end not in visited:
                    heappush(pq, (dist + weight, end))
        return len(visited), total


t, n = [int(x) for x in sys.stdin.readline().split()]
g = Graph(t)
for i in range(n):
    g.add_edge(*[int(x) for x in sys.stdin.readline().split()])
count, total = g.dijkstra(1)
print(f"{count} {total}")
