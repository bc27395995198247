import sys
from itertools import pairwise


def main():
    header, _, rest = sys.stdin.read().partition("\n")
    n, m = (int(word) for word in header.split())
    pieces = sorted(rest[i:i + m] for i in range(n - m + 1))
    print(sum(a == b for a, b in pairwise(pieces)))


if __name__ == "__main__":
    main()
