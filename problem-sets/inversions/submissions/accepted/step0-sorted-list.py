"""It looks like n log n, but each insertion moves half the list."""
from bisect import bisect_right

input()
seen: list[int] = []
inversions = 0
for value in map(int, input().split()):
    at = bisect_right(seen, value)
    inversions += len(seen) - at
    seen.insert(at, value)
print(inversions)
