import math
import sys


def small_primes(limit):
    alive = [True] * (limit + 1)
    for i in range(2, limit + 1):
        if alive[i]:
            yield i
            for j in range(i * i, limit + 1, i):
                alive[j] = False


def segment_counts(n):
    root = math.isqrt(n)
    base = list(small_primes(root))
    size = max(1 << 17, 8 * root)
    for low in range(2, n, size):
        length = min(size, n - low)
        segment = bytearray(b"\x01") * length
        for p in base:
            start = max(p * p - low, -low % p)
            if start < length:
                segment[start::p] = b"\x00" * ((length - start - 1) // p + 1)
        yield segment.count(1)


if __name__ == "__main__":
    print(sum(segment_counts(int(sys.stdin.readline()))))
