n = int(input())
print(sum(1 for c in range(2, n) if sum(c % d == 0 for d in range(2, c)) == 0))
