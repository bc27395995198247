import sys


def distances(towns, edges):
    dist = [None] * (towns + 1)
    dist[1] = 0
    for _ in range(towns):
        improved = False
        for u, v, w in edges:
            if dist[u] is not None and (dist[v] is None or dist[u] + w < dist[v]):
                dist[v] = dist[u] + w
                improved = True
        if not improved:
            break
    return [d for d in dist if d is not None]


nums = list(map(int, sys.stdin.read().split()))
result = distances(nums[0], list(zip(nums[2::3], nums[3::3], nums[4::3])))
print(f"{len(result)} {sum(result)}")
