from dataclasses import dataclass
from queue import PriorityQueue


@dataclass(order=True)
class Visit:
    cost: int
    town: int


t, n = (int(x) for x in input().split())
graph = {v: [] for v in range(1, t + 1)}
for _ in range(n):
    a, b, w = (int(x) for x in input().split())
    graph[a].append((b, w))
todo = PriorityQueue()
todo.put(Visit(0, 1))
dist = {}
while not todo.empty():
    v = todo.get()
    if v.town not in dist:
        dist[v.town] = v.cost
        for b, w in graph[v.town]:
            todo.put(Visit(v.cost + w, b))
print(len(dist), sum(dist.values()))
