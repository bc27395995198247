import sys
from collections import Counter


class RollingHash:
    MOD = 2 ** 89 - 1  # a Mersenne prime, so large that collisions don't matter
    BASE = 0x5DEECE66D1F3A9B7

    def __init__(self, width):
        self.width = width
        self.drop = pow(self.BASE, width, self.MOD)

    def over(self, codes):
        value = 0
        for i, code in enumerate(codes):
            value = value * self.BASE + code
            if i >= self.width:
                value -= codes[i - self.width] * self.drop
            value %= self.MOD
            if i + 1 >= self.width:
                yield value


def main():
    header = sys.stdin.readline().split()
    n, m = int(header[0]), int(header[1])
    codes = [ord(ch) for ch in sys.stdin.readline()[:n]]
    freq = Counter(RollingHash(m).over(codes))
    print(freq.total() - len(freq))


main()
