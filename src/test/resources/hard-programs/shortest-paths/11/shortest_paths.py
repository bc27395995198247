import re
import sys

t, n, *rest = map(int, re.findall(r"[0-9]+", sys.stdin.read()))
out = [[] for _ in range(t + 1)]
for i in range(0, 3 * n, 3):
    out[rest[i]].append(rest[i + 1:i + 3])
FAR = 10 ** 18
guess = [FAR] * (t + 1)
guess[1] = 0
done = set()
total = 0
while (d := min(guess)) < FAR:
    u = guess.index(d)
    guess[u] = FAR
    done.add(u)
    total += d
    for v, w in out[u]:
        if v not in done:
            guess[v] = min(guess[v], d + w)
print(len(done), total)
