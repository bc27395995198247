import sys

n, m = map(int, sys.stdin.readline().split())
text = sys.stdin.readline().rstrip("\r\n")

count = 0
for i in range(n - m + 1):
    if text.find(text[i:i + m]) < i:
        count += 1
print(count)
