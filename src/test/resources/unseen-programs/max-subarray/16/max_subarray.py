import sys

tokens = sys.stdin.buffer.read().split()
best = int(tokens[1])
total = lowest = 0
for token in tokens[1:]:
    total += int(token)
    best = max(best, total - lowest)
    lowest = min(lowest, total)
print(best)
