import sys
from bisect import bisect_left


def sort_and_count(items: list[int]) -> tuple[list[int], int]:
    """Return the items in order, and how many inversions they had."""
    if len(items) < 2:
        return items, 0
    half = len(items) // 2
    left, in_left = sort_and_count(items[:half])
    right, in_right = sort_and_count(items[half:])
    across = sum(bisect_left(right, x) for x in left)
    return sorted(left + right), in_left + in_right + across


def main() -> None:
    _, *items = map(int, sys.stdin.read().split())
    print(sort_and_count(items)[1])


if __name__ == "__main__":
    main()
