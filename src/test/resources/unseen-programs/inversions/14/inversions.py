import sys
from math import isqrt


def main():
    n, *values = map(int, sys.stdin.read().split())
    side = isqrt(n) + 1
    rows = [[0] * side for _ in range(side)]
    row_totals = [0] * side
    answer = 0
    for v in values:
        r, c = divmod(v, side)
        answer += sum(rows[r][c + 1:]) + sum(row_totals[r + 1:])
        rows[r][c] += 1
        row_totals[r] += 1
    print(answer)


main()
