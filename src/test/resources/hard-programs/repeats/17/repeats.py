n, m = map(int, input().split())
s = input() if n else ""
c = 0
for i in range(n - m + 1):
    w = s[i:i + m]
    c += any(s.startswith(w, j) for j in range(i))
print(c)
