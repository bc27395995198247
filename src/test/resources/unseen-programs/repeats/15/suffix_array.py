import sys


def build(s):
    """Returns the suffix order and each suffix's rank (from 1)."""
    n = len(s)
    rank = list(s)
    order = list(range(n))
    wide = max(n, 256) + 1
    gap = 1
    while True:
        key = [rank[i] * wide + (rank[i + gap] if i + gap < n else 0) for i in range(n)]
        order.sort(key=key.__getitem__)
        r, previous = 0, -1
        for i in order:
            if key[i] != previous:
                r += 1
                previous = key[i]
            rank[i] = r
        if r == n:
            return order, rank
        gap *= 2


def common_prefixes(s):
    order, rank = build(s)
    n = len(s)
    h = 0
    for i in range(n):
        if rank[i] == 1:
            h = 0
            continue
        j = order[rank[i] - 2]
        while i + h < n and j + h < n and s[i + h] == s[j + h]:
            h += 1
        yield h
        if h:
            h -= 1


read = sys.stdin.buffer.readline
n, m = map(int, read().split())
print(sum(h >= m for h in common_prefixes(read()[:n])))
