n, m = map(int, input().split())
text = input() if n else ""
seen = []
repeats = 0
for i in range(n - m + 1):
    if text[i:i + m] in seen:
        repeats += 1
    else:
        seen.append(text[i:i + m])
print(repeats)
