from math import isqrt

n = int(input())
root = isqrt(n) + 1
small = [p for p in range(2, root) if all(p % d for d in range(2, isqrt(p) + 1))]
width = 8 * root
count = 0
for lo in range(2, n, width):
    size = min(width, n - lo)
    flags = bytearray([1]) * size
    for p in small:
        first = max(p * p, -(-lo // p) * p) - lo
        if first < size:
            flags[first::p] = bytes(len(range(first, size, p)))
    count += flags.count(1)
print(count)
