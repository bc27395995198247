"""Tallies in blocks, added up by sum()."""
from math import isqrt

n = int(input())
width = isqrt(n) + 1
tallies = [[0] * width for _ in range(width)]
totals = [0] * width
inversions = 0
for value in map(int, input().split()):
    block, place = divmod(value, width)
    inversions += sum(tallies[block][place + 1 :]) + sum(totals[block + 1 :])
    tallies[block][place] += 1
    totals[block] += 1
print(inversions)
