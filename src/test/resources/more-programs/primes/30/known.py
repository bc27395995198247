from itertools import takewhile

n = int(input())
primes = []
for c in range(2, n):
    if all(c % p for p in takewhile(lambda p: p * p <= c, primes)):
        primes.append(c)
print(len(primes))
