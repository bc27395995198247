from math import isqrt


def count(values):
    n = len(values)
    width = isqrt(n) + 1
    each = [0] * (n + 1)
    bucket = [0] * (n // width + 1)
    total = 0
    for v in reversed(values):
        k = v // width
        total += sum(bucket[:k]) + sum(each[k * width:v])
        each[v] += 1
        bucket[k] += 1
    return total


input()
print(count([int(s) for s in input().split()]))
