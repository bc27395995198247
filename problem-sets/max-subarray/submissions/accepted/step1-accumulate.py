"""One visible loop: accumulate() holds the other."""
from itertools import accumulate

n = int(input())
values = list(map(int, input().split()))
print(max(max(accumulate(values[first:])) for first in range(n)))
