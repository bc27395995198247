import sys
from collections import defaultdict

sys.stdin.readline()
out = defaultdict(list)
for line in sys.stdin:
    if line.strip():
        a, b, w = line.split()
        out[a].append((b, int(w)))
frontier, final = {"1": 0}, {}
while frontier:
    town = min(frontier, key=frontier.get)
    final[town] = here = frontier.pop(town)
    for other, w in out[town]:
        if other not in final and here + w < frontier.get(other, float("inf")):
            frontier[other] = here + w
print(len(final), sum(final.values()))
