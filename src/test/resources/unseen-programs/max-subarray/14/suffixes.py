import sys
from collections import deque
from itertools import accumulate


def best_from_each_start(values):
    remaining = deque(values)
    while remaining:
        yield max(accumulate(remaining))
        remaining.popleft()


def main():
    tokens = sys.stdin.read().split()
    print(max(best_from_each_start(int(t) for t in tokens[1:])))


if __name__ == '__main__':
    main()
