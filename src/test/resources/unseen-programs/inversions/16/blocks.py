import math
import sys

n = int(sys.stdin.readline())
arr = list(map(int, sys.stdin.readline().split()))
B = math.isqrt(n) + 1
cnt = [0] * (n + 1)
blk = [0] * (n // B + 1)
ans = 0
# right to left, counting the smaller values already passed
for x in reversed(arr):
    q = x // B
    ans += sum(blk[:q]) + sum(cnt[q * B:x])
    cnt[x] += 1
    blk[q] += 1
print(ans)
