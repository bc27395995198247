from math import gcd

# A number is prime when it shares no factor with the primes before it,
# so one gcd with their product replaces the whole inner loop.
n = int(input())
product = 1
count = 0
for k in range(2, n):
    if gcd(product, k) == 1:
        product *= k
        count += 1
print(count)
