import sys

n, m = map(int, sys.stdin.readline().split())
text = sys.stdin.readline().rstrip("\n")
order = sorted(range(n - m + 1), key=lambda i: text[i:i + m])
print(sum(text[a:a + m] == text[b:b + m] for a, b in zip(order, order[1:])))
