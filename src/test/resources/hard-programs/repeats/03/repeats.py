n, m = map(int, input().split())
s = input() if n else ""


def same(i, j):
    return all([s[i + k] == s[j + k] for k in range(m)])


print(sum(any(same(i, j) for j in range(i)) for i in range(n - m + 1)))
