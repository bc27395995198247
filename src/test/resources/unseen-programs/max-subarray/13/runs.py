from itertools import combinations

n = int(input())
nums = list(map(int, input().split()))
print(max(sum(nums[i:j]) for i, j in combinations(range(n + 1), 2)))
