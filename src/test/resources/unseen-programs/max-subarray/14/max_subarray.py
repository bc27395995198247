import sys
from itertools import accumulate

n, *values = map(int, sys.stdin.read().split())
prefix = list(accumulate(values, initial=0))
print(max(prefix[end] - min(prefix[:end]) for end in range(1, n + 1)))
