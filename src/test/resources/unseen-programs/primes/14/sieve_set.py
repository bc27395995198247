import sys


def count_primes(limit):
    """Anything from 2 up that never gets crossed out is prime."""
    crossed = set()
    p = 2
    while p * p < limit:
        if p not in crossed:
            crossed.update(range(p * p, limit, p))
        p += 1
    return max(limit - 2, 0) - len(crossed)


if __name__ == "__main__":
    print(count_primes(int(sys.stdin.read())))
