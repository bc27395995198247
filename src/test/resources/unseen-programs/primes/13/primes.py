from bisect import bisect_right
from math import isqrt

n = int(input())
primes = []
for c in range(2, n):
    useful = primes[:bisect_right(primes, isqrt(c))]
    for p in useful:
        if c % p == 0:
            break
    else:
        primes.append(c)
print(len(primes))
