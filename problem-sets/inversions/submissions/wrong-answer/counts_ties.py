"""Takes two equal numbers for an inversion."""
n = int(input())
values = list(map(int, input().split()))
print(sum(values[i] >= values[j] for j in range(n) for i in range(j)))
