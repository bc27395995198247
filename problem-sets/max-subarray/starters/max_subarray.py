def largest_sum(values: list[int]) -> int:
    # Your method goes here.
    return 0


input()
print(largest_sum(list(map(int, input().split()))))
