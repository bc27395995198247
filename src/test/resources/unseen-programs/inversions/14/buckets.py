import sys
from math import isqrt


def count_inversions(values: list[int]) -> int:
    side = isqrt(len(values)) + 1
    grid = [[0] * side for _ in range(side)]
    row_totals = [0] * side
    count = 0
    for value in reversed(values):
        row, col = divmod(value, side)
        count += sum(row_totals[:row]) + sum(grid[row][:col])
        grid[row][col] += 1
        row_totals[row] += 1
    return count


if __name__ == "__main__":
    _, *numbers = map(int, sys.stdin.read().split())
    print(count_inversions(numbers))
