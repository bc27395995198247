from itertools import combinations

input()
values = list(map(int, input().split()))
print(sum(1 for first, second in combinations(values, 2) if first > second))
