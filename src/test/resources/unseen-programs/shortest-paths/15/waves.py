import sys

rows = [tuple(map(int, line.split())) for line in sys.stdin if line.strip()]
T = rows[0][0]
adj = [[] for _ in range(T+1)]
for u, v, w in rows[1:]:
    adj[u].append((v, w))

# like BFS, but a town goes in again when we find a better way to it
best = [None]*(T+1)
best[1] = 0
wave = {1}
while wave:
    changed = set()
    for u in wave:
        for v, w in adj[u]:
            if best[v] is None or best[u]+w < best[v]:
                best[v] = best[u]+w
                changed.add(v)
    wave = changed

got = [x for x in best if x is not None]
print("%d %d" % (len(got), sum(got)))
