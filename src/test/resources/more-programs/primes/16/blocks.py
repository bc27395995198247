from math import isqrt

BLOCK = 1 << 20


def small_primes(top):
    flags = [True] * (top + 1)
    found = []
    for i in range(3, top + 1, 2):
        if flags[i]:
            found.append(i)
            for j in range(i * i, top + 1, i):
                flags[j] = False
    return found


def main():
    n = int(input())
    base = small_primes(isqrt(n))
    total = int(n > 2)
    for low in range(3, n, 2 * BLOCK):
        size = min(BLOCK, (n - low + 1) // 2)
        block = bytearray(size)
        for p in base:
            start = ((max(p, -(-low // p)) | 1) * p - low) // 2
            block[start::p] = b"\1" * len(range(start, size, p))
        total += block.count(0)
    print(total)


main()
