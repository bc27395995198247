n = int(input())
left = list(range(2, n))
count = 0
while left:
    p = left[0]
    count += 1
    left = [x for x in left if x % p]
print(count)
