import sys

lines = sys.stdin.read().splitlines()
T, N = map(int, lines[0].split())

adj = [[] for i in range(T)]
for line in lines[1:N + 1]:
    u, v, w = line.split()
    adj[int(u) - 1].append([int(v) - 1, int(w)])

NONE = 10 ** 30
dist = [NONE] * T
done = [False] * T
dist[0] = 0

for step in range(T):
    # find the closest town we have not finished
    u = -1
    low = NONE
    for i in range(T):
        if not done[i] and dist[i] < low:
            u = i
            low = dist[i]
    if u == -1:
        break
    done[u] = True
    for v, w in adj[u]:
        dist[v] = min(dist[v], low + w)

print(done.count(True), sum(d for d in dist if d != NONE))
