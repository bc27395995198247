import math

t, n = map(int, input().split())
graph = {town: {} for town in range(1, t + 1)}
for _ in range(n):
    a, b, length = map(int, input().split())
    if length < graph[a].get(b, math.inf):
        graph[a][b] = length

unvisited = dict.fromkeys(graph, math.inf)
unvisited[1] = 0
results = []
while unvisited:
    current = min(unvisited, key=unvisited.get)
    d = unvisited.pop(current)
    if d == math.inf:
        break
    results.append(d)
    for b, length in graph[current].items():
        if b in unvisited and d + length < unvisited[b]:
            unvisited[b] = d + length

print(len(results), sum(results))
