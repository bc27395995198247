import sys


def distances(towns: int, roads: list[tuple[int, int, int]]) -> dict[int, int]:
    """The distance of each town that can be reached. A road is (from, to, length), and towns are numbered from 1."""
    distance = {1: 0}
    # Your method goes here.
    return distance


numbers = list(map(int, sys.stdin.read().split()))
found = distances(numbers[0], list(zip(numbers[2::3], numbers[3::3], numbers[4::3])))
print(len(found), sum(found.values()))
