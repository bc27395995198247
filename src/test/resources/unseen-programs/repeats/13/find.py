n, m = map(int, input().split())
text = input() if n else ""
count = 0
for i in range(n - m + 1):
    if text.find(text[i:i + m]) < i:
        count += 1
print(count)
