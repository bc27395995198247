import sys
from collections import defaultdict

MOD = 1_000_000_007
BASE = 257


def window_hashes(text, m):
    leaving = pow(BASE, m, MOD)
    h = 0
    for i, ch in enumerate(text):
        h = h * BASE + ord(ch)
        if i >= m:
            h -= leaving * ord(text[i - m])
        h %= MOD
        if i >= m - 1:
            yield i - m + 1, h


def solve(text, m):
    starts = defaultdict(list)
    total = 0
    for i, h in window_hashes(text, m):
        # equal hashes can be a coincidence, so check
        if any(text[j:j + m] == text[i:i + m] for j in starts[h]):
            total += 1
        else:
            starts[h].append(i)
    return total


lines = sys.stdin.read().splitlines() + [""]
print(solve(lines[1], int(lines[0].split()[1])))
