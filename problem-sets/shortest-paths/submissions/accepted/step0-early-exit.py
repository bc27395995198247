"""Bellman-Ford that stops after a round with no change."""
towns, n = map(int, input().split())
roads = [tuple(map(int, input().split())) for _ in range(n)]
distance = {1: 0}
changed = True
while changed:
    changed = False
    for start, end, length in roads:
        if start in distance and (end not in distance or distance[start] + length < distance[end]):
            distance[end] = distance[start] + length
            changed = True
print(len(distance), sum(distance.values()))
