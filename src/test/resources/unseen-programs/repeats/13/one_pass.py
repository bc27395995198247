n, m = map(int, input().split())
text = input() if n else ""

seen = []
repeats = 0
for i in range(n - m + 1):
    piece = text[i:i + m]
    if piece in seen:
        repeats += 1
    else:
        seen.append(piece)

print(repeats)
