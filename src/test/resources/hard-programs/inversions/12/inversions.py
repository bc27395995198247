import re
import sys
from bisect import bisect

n, *a = map(int, re.findall(r"\d+", sys.stdin.read()))
size = int(n ** 0.5) + 1
done = []
total = 0
for start in range(0, n, size):
    block = a[start:start + size]
    for i, x in enumerate(block):
        total += len(done) - bisect(done, x)
        total += len([y for y in block[:i] if y > x])
    done = sorted(done + sorted(block))
print(total)
