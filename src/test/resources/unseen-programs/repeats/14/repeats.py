import sys
from itertools import pairwise


def main():
    n, m = (int(x) for x in sys.stdin.readline().split())
    text = sys.stdin.readline().rstrip("\n")
    pieces = sorted(text[i:i + m] for i in range(n - m + 1))
    print(sum(1 for a, b in pairwise(pieces) if a == b))


main()
