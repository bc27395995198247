n = int(raw_input())
crossed = bytearray(n + 1)
count = 0
for p in xrange(2, n):
    if not crossed[p]:
        count += 1
        for multiple in xrange(p * p, n, p):
            crossed[multiple] = 1
print(count)
