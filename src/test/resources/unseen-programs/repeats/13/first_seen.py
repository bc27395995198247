n, m = map(int, input().split())
text = input() if n > 0 else ""

# one pass: a window is a repeat unless this is where it first shows up
count = 0
for i in range(n - m + 1):
    if text.find(text[i:i + m]) < i:
        count += 1

print(count)
