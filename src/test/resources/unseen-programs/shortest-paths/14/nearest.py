from math import inf

t, n = map(int, input().split())
roads = [{} for _ in range(t + 1)]
for _ in range(n):
    a, b, length = map(int, input().split())
    roads[a][b] = min(length, roads[a].get(b, inf))

dist = [inf] * (t + 1)
dist[1] = 0
unvisited = set(range(1, t + 1))
while unvisited:
    u = min(unvisited, key=dist.__getitem__)
    if dist[u] == inf:
        break
    unvisited.remove(u)
    for v, length in roads[u].items():
        if dist[u] + length < dist[v]:
            dist[v] = dist[u] + length

reachable = [d for d in dist if d != inf]
print(len(reachable), sum(reachable))
