from bisect import bisect_left
from sys import stdin

def solve(xs):
    """Return (sorted copy, number of inversions)."""
    if len(xs) == 1:
        return xs, 0
    m = len(xs)//2
    L, a = solve(xs[:m])
    R, b = solve(xs[m:])
    c = sum(bisect_left(R, x) for x in L)
    return sorted(L+R), a+b+c

stdin.readline()
print(solve(list(map(int, stdin.readline().split())))[1])
