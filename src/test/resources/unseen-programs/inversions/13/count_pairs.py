from itertools import combinations

n = int(input())
numbers = [int(word) for word in input().split()]

print(sum(1 for earlier, later in combinations(numbers, 2) if earlier > later))
