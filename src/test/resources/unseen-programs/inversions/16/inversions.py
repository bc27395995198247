from bisect import bisect_right


def count(items):
    if len(items) <= 1:
        return items, 0
    half = len(items) // 2
    left, a = count(items[:half])
    right, b = count(items[half:])
    crossing = sum(half - bisect_right(left, x) for x in right)
    return sorted(left + right), a + b + crossing


n = int(input())
print(count([int(x) for x in input().split()])[1])
