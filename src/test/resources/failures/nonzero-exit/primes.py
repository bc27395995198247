n = int(input())
crossed = bytearray(n + 1)
count = 0
for p in range(2, n):
    if not crossed[p]:
        count += 1
        for multiple in range(p * p, n, p):
            crossed[multiple] = 1
print(count)
exit(1)
