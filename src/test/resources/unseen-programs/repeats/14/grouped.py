import sys
from itertools import groupby


def read_input():
    lines = sys.stdin.read().split("\n") + [""]
    n, m = (int(word) for word in lines[0].split())
    return lines[1][:n], m


def repeated_positions(text, m):
    pieces = [text[start:start + m] for start in range(len(text) - m + 1)]
    pieces.sort()
    kinds = sum(1 for _ in groupby(pieces))
    return len(pieces) - kinds


if __name__ == "__main__":
    print(repeated_positions(*read_input()))
