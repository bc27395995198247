from collections import Counter
import sys

header, _, rest = sys.stdin.read().partition("\n")
n, m = map(int, header.split())
tally = Counter(rest[i:i + m] for i in range(n - m + 1))
print(sum(tally.values()) - len(tally))
