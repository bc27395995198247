import math
import sys

n = int(sys.stdin.readline())
a = list(map(int, sys.stdin.readline().split()))

side = math.isqrt(n) + 1
grid = [[0] * side for _ in range(side)]
row_total = [0] * side

ans = 0
for x in a:
    r, c = divmod(x, side)
    # bigger numbers: rest of this row + all the later rows
    ans += sum(grid[r][c + 1:]) + sum(row_total[r + 1:])
    grid[r][c] += 1
    row_total[r] += 1

print(ans)
