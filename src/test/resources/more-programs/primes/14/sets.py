n = int(input().strip())
composites = set()
count = 0
for i in range(2, n):
    if i not in composites:
        count += 1
        composites.update(range(i * i, n, i))
print(f"{count}")
