import sys

tokens = sys.stdin.buffer.read().split()
best = None
current = 0
for i in range(1, int(tokens[0]) + 1):
    current += int(tokens[i])
    if best is None or current > best:
        best = current
    if current < 0:
        current = 0
print(best)
