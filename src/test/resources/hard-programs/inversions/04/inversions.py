import sys
from itertools import combinations

n, *a = [int(w) for w in sys.stdin.read().split()]
print(sum(1 for x, y in combinations(a, 2) if x > y))
