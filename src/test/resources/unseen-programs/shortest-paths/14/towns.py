from math import inf

t, n = map(int, input().split())
roads = {town: {} for town in range(1, t + 1)}
for _ in range(n):
    a, b, w = map(int, input().split())
    roads[a][b] = min(w, roads[a].get(b, inf))

todo = dict.fromkeys(roads, inf)
todo[1] = 0
results = []

while todo:
    here = min(todo, key=todo.get)
    d = todo.pop(here)
    if d == inf:
        break
    results.append(d)
    for there, w in roads[here].items():
        if there in todo and d + w < todo[there]:
            todo[there] = d + w

print(len(results), sum(results))
