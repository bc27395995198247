from math import isqrt

n = int(input())
size = isqrt(n) + 1
base = [p for p in range(2, size + 1) if all(p % d for d in range(2, isqrt(p) + 1))]
total = 0
for low in range(2, n, size):
    high = min(low + size, n)
    flags = bytearray([1]) * (high - low)
    for p in base:
        if p * p >= high:
            break
        start = max(p * p, -(-low // p) * p) - low
        flags[start::p] = bytes(len(range(start, high - low, p)))
    total += flags.count(1)
print(total)
