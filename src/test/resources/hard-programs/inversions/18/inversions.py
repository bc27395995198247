import sys


def inversions(a, lo, hi):
    if lo == hi or len(a) < 2:
        return 0
    mid = (lo + hi) // 2
    big = cross = 0
    for x in a:
        if x > mid:
            big += 1
        else:
            cross += big
    return (cross + inversions([x for x in a if x <= mid], lo, mid)
            + inversions([x for x in a if x > mid], mid + 1, hi))


n = int(sys.stdin.readline())
print(inversions(list(map(int, sys.stdin.readline().split())), 1, n))
