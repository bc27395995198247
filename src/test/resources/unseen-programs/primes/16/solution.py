import math
import sys


def prime(c: int) -> bool:
    """True when every remainder is non-zero."""
    return all(map(c.__mod__, range(2, math.isqrt(c) + 1)))


limit = int(sys.stdin.read())
print(sum(map(prime, range(2, limit))))
