from bisect import bisect_right

n = int(input())
seen = []
answer = 0
for x in map(int, input().split()):
    where = bisect_right(seen, x)
    answer += len(seen) - where
    seen.insert(where, x)
print(answer)
