n = int(input())
words = input().split()
nums = []
for w in words:
    nums.append(int(w))

biggest = None
for start in range(n):
    for stop in range(start, n):
        total = 0
        for k in range(start, stop + 1):
            total += nums[k]
        if biggest is None or total > biggest:
            biggest = total

print(biggest)
