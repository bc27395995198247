from collections import deque
from sys import stdin


def primes_under(n):
    testers = []       # primes whose square has been reached
    waiting = deque()  # the other primes found so far
    for x in range(2, n):
        if waiting and waiting[0] ** 2 <= x:
            testers.append(waiting.popleft())
        if all(x % p for p in testers):
            waiting.append(x)
            yield x


print(sum(1 for _ in primes_under(int(stdin.readline()))))
