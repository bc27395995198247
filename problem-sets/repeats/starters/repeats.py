def count_repeats(text: str, m: int) -> int:
    # Your method goes here.
    return 0


n, m = map(int, input().split())
print(count_repeats(input(), m))
