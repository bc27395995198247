"""Each prefix sum, less the lowest one before it."""
import sys

values = [int(word) for word in sys.stdin.read().split()[1:]]
best, prefix, lowest = values[0], 0, 0
for value in values:
    prefix += value
    best = max(best, prefix - lowest)
    lowest = min(lowest, prefix)
print(best)
