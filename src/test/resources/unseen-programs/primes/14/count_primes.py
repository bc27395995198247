import math
import sys


def is_prime(k: int) -> bool:
    """Return True if k is prime."""
    if k % 2 == 0:
        return k == 2
    return k > 1 and all(k % d for d in range(3, math.isqrt(k) + 1, 2))


def main() -> None:
    n = int(sys.stdin.readline())
    print(sum(map(is_prime, range(n))))


if __name__ == "__main__":
    main()
