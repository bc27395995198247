n = int(input())
left = [int(w) for w in input().split()]

# everything still in front of the smallest number is bigger than it
total = 0
for smallest in sorted(left):
    where = left.index(smallest)
    total += where
    del left[where]
print(total)
