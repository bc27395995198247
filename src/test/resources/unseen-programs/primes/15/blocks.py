import sys
from itertools import compress
from math import isqrt


def block(start, stop, base):
    flags = bytearray(b"\x01") * (stop - start)
    for p in base:
        if p * p >= stop:
            break
        offset = max(p * p - start, -start % p)
        flags[offset::p] = bytes(len(range(offset, stop - start, p)))
    return flags


def primes_below(limit):
    if limit <= 2:
        return []
    base = primes_below(isqrt(limit - 1) + 1)
    return list(compress(range(2, limit), block(2, limit, base)))


n = int(sys.stdin.read().split()[0])
root = isqrt(n) + 1
base_primes = primes_below(root)
size = 8 * root

total = 0
for start in range(2, n, size):
    total += block(start, min(n, start + size), base_primes).count(1)
print(total)
