from math import isqrt


def primes_up_to(x):
    if x < 2:
        return 0
    r = isqrt(x)
    values = [x // i for i in range(1, r + 1)]
    values.extend(range(values[-1] - 1, 0, -1))
    left = {v: v - 1 for v in values}
    for p in range(2, r + 1):
        smaller = left[p - 1]
        if left[p] == smaller:
            continue
        square = p * p
        for v in values:
            if v < square:
                break
            left[v] -= left[v // p] - smaller
    return left[x]


print(primes_up_to(int(input().strip()) - 1))
