"""The right half keeps the middle, so a run of two never gets shorter."""
from itertools import accumulate


def best(values: list[int], first: int, last: int) -> int:
    if first == last:
        return values[first]
    middle = (first + last) // 2
    left = max(accumulate(reversed(values[first : middle + 1])))
    right = max(accumulate(values[middle + 1 : last + 1]))
    return max(left + right, best(values, first, middle), best(values, middle, last))


n = int(input())
print(best(list(map(int, input().split())), 0, n - 1))
