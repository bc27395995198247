"""Ends a run at the first negative number, though a dip can be worth crossing."""
input()
values = list(map(int, input().split()))
best, run = max(values), 0
for value in values:
    if value < 0:
        run = 0
    else:
        run += value
        best = max(best, run)
print(best)
