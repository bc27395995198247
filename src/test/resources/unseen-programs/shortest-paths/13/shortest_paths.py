t, n = map(int, input().split())
roads = [tuple(map(int, input().split())) for _ in range(n)]

distance = {1: 0}
for _ in range(t):
    improved = False
    for a, b, length in roads:
        if a in distance and (b not in distance or distance[a] + length < distance[b]):
            distance[b] = distance[a] + length
            improved = True
    if not improved:
        break

print(len(distance), sum(distance.values()))
