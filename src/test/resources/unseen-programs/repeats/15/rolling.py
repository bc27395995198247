import sys

MOD = 2**61 - 1
BASE = 982_451_653_123

header, _, body = sys.stdin.buffer.read().partition(b"\n")
n, m = map(int, header.split())

prefix = [0]
for ch in body[:n]:
    prefix.append((prefix[-1] * BASE + ch) % MOD)

shift = pow(BASE, m, MOD)
windows = max(0, n - m + 1)
distinct = {(prefix[i + m] - prefix[i] * shift) % MOD for i in range(windows)}
print(windows - len(distinct))
