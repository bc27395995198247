from itertools import accumulate


def max_sub(xs: list[int]) -> int:
    if len(xs) == 1:
        return xs[0]
    mid = len(xs) // 2
    left, right = xs[:mid], xs[mid:]
    across = max(accumulate(reversed(left))) + max(accumulate(right))
    return max(across, max_sub(left), max_sub(right))


if __name__ == "__main__":
    input()
    print(max_sub(list(map(int, input().split()))))
