# A pair is decided by the highest bit in which its two numbers differ.
from collections import defaultdict


def solve(values):
    total = 0
    while any(values):
        met = defaultdict(int)
        for v in values:
            if v % 2 == 0:
                total += met[v + 1]
            else:
                met[v] += 1
        values = [v // 2 for v in values]
    return total


input()
print(solve(list(map(int, input().split()))))
