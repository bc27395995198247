n = int(input())
nums = [int(x) for x in input().split()]

best = nums[0]
for i in range(n):
    for j in range(i + 1, n + 1):
        total = sum(nums[i:j])
        if total > best:
            best = total
print(best)
