"""Divide and conquer on copies of the two halves."""
from itertools import accumulate


def best(values: list[int]) -> int:
    if len(values) == 1:
        return values[0]
    left, right = values[: len(values) // 2], values[len(values) // 2 :]
    return max(best(left), best(right), max(accumulate(reversed(left))) + max(accumulate(right)))


input()
print(best(list(map(int, input().split()))))
