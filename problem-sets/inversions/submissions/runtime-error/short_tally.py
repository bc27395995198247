"""Has no tally for the value n."""
n = int(input())
seen = [0] * n
inversions = 0
for value in map(int, input().split()):
    inversions += sum(seen[value + 1 :])
    seen[value] += 1
print(inversions)
