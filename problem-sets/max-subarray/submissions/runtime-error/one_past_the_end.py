"""Lets a run end at position n."""
n = int(input())
values = list(map(int, input().split()))
best = values[0]
for first in range(n):
    total = 0
    for last in range(first, n + 1):
        total += values[last]
        best = max(best, total)
print(best)
