import math, os, numpy as np

n = int(input())
prime = np.ones(max(n, 2), dtype=np.uint8)
for p in range(2, math.isqrt(n) + 1):
    if prime[p]:
        prime[p * p::p] = 0
np.ones((9, 9)) @ np.ones((9, 9))
assert len(os.listdir("/proc/self/task")) == 1
print(np.count_nonzero(prime[2:]))
