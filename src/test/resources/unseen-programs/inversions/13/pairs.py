from itertools import combinations

input()
nums = [int(w) for w in input().split()]
print(sum(1 for a, b in combinations(nums, 2) if a > b))
