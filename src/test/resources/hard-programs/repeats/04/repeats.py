import sys

n, m = map(int, sys.stdin.readline().split())
text = sys.stdin.readline().rstrip("\n")
print(sum(text.find(text[i:i + m]) < i for i in range(n - m + 1)))
