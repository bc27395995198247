def count_inversions(values: list[int]) -> int:
    # Your method goes here.
    return 0


input()
print(count_inversions(list(map(int, input().split()))))
