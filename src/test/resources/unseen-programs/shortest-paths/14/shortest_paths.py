import math
import sys


def main():
    numbers = iter(map(int, sys.stdin.read().split()))
    t = next(numbers)
    next(numbers)
    leaving = [[] for _ in range(t + 1)]
    for a, b, w in zip(numbers, numbers, numbers):
        leaving[a].append((b, w))

    dist = [math.inf] * (t + 1)
    dist[1] = 0
    unfinished = set(range(1, t + 1))
    while unfinished:
        u = min(unfinished, key=dist.__getitem__)
        if dist[u] == math.inf:
            break
        unfinished.remove(u)
        for v, w in leaving[u]:
            if dist[u] + w < dist[v]:
                dist[v] = dist[u] + w

    found = [d for d in dist if d != math.inf]
    print(len(found), sum(found))


main()
