from math import isqrt
from itertools import compress


def sieve_piece(start: int, stop: int, small: list[int]) -> bytearray:
    piece = bytearray(b"\x01") * (stop - start)
    for p in small:
        if p * p >= stop:
            break
        first = max(p * p - start, -start % p)
        piece[first::p] = bytes(len(range(first, len(piece), p)))
    return piece


def primes_below(n: int) -> list[int]:
    if n <= 2:
        return []
    return list(compress(range(2, n), sieve_piece(2, n, primes_below(isqrt(n - 1) + 1))))


def main() -> None:
    n = int(input().strip())
    root = isqrt(n) + 1
    small = primes_below(root)
    size = 16 * root
    total = 0
    for start in range(2, n, size):
        total += sieve_piece(start, min(start + size, n), small).count(1)
    print(total)


main()
