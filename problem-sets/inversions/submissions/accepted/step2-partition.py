"""Splits the values at the middle of their range, in the manner of quicksort."""


def count(values: list[int], low: int, high: int) -> int:
    if low == high or len(values) < 2:
        return 0
    middle = (low + high) // 2
    small: list[int] = []
    large: list[int] = []
    across = 0
    for value in values:
        if value > middle:
            large.append(value)
        else:
            small.append(value)
            across += len(large)
    return across + count(small, low, middle) + count(large, middle + 1, high)


n = int(input())
print(count(list(map(int, input().split())), 1, n))
