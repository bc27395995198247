num = int(input().strip())

primeList = []
current = 2
while current < num:
    # only need to try dividing by primes
    for prime in primeList:
        if current % prime == 0:
            break
    else:
        primeList.append(current)
    current += 1

print(len(primeList))
