import bisect
import sys


def inversions(values):
    ordered = []
    total = 0
    for v in values:
        place = bisect.bisect_right(ordered, v)
        total += len(ordered) - place
        ordered.insert(place, v)
    return total


data = sys.stdin.read().split()
print(inversions(map(int, data[1:])))
