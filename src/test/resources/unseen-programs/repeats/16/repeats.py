MOD = 2 ** 89 - 1
BASE = 6364136223846793005


def solve():
    n, m = [int(x) for x in input().split()]
    if n < m:
        return 0
    codes = input().encode()
    drop = pow(BASE, m, MOD)
    h = 0
    for c in codes[:m]:
        h = (h * BASE + c) % MOD
    hashes = {h}
    for old, new in zip(codes, codes[m:n]):
        h = (h * BASE + new - old * drop) % MOD
        hashes.add(h)
    return n - m + 1 - len(hashes)


print(solve())
