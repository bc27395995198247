"""Keeps one road for each pair of towns, and not the shortest."""
towns, n = map(int, input().split())
roads = {}
for _ in range(n):
    start, end, length = map(int, input().split())
    roads[start, end] = length

distance = {1: 0}
for _ in range(towns):
    for (start, end), length in roads.items():
        if start in distance and distance[start] + length < distance.get(end, float("inf")):
            distance[end] = distance[start] + length
print(len(distance), sum(distance.values()))
