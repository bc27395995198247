def count_primes_below(n: int) -> int:
    # Your method goes here.
    return 0


print(count_primes_below(int(input())))
