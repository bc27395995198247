n = int(input())
print(len([c for c in range(2, n) if all([c % d != 0 for d in range(2, c)])]))
