import math

n = int(input())
count = 0
for number in range(2, n):
    for d in range(2, math.isqrt(number) + 1):
        if number % d == 0:
            break
    else:
        count += 1
print(count)
