import sys
from math import isqrt

WIDTH = 1 << 18  # odd numbers in one segment


def odd_primes(top):
    flags = bytearray([1]) * (top + 1)
    for p in range(3, top + 1, 2):
        if flags[p]:
            yield p
            flags[p * p::p] = bytes(len(range(p * p, top + 1, p)))


def main():
    n = int(sys.stdin.readline())
    if n <= 2:
        return 0
    base = list(odd_primes(isqrt(n)))
    total = 1
    for low in range(3, n, 2 * WIDTH):
        high = min(n, low + 2 * WIDTH)
        size = (high - low + 1) // 2
        seg = bytearray([1]) * size
        for p in base:
            if p * p >= high:
                break
            first = max(p * p, -(-low // p) * p)
            if first % 2 == 0:
                first += p
            at = (first - low) // 2
            seg[at::p] = bytearray(len(range(at, size, p)))
        total += seg.count(1)
    return total


print(main())
