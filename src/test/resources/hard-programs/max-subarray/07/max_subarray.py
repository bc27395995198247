import sys
from itertools import accumulate

data = sys.stdin.buffer.read().split()
prefix = [0, *accumulate(map(int, data[1:]))]
best = prefix[1]
for j in range(1, len(prefix)):
    best = max(best, prefix[j] - min(prefix[:j]))
print(best)
