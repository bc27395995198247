import sys


def primes_under(limit):
    for c in range(2, limit):
        for d in range(2, int(c ** 0.5) + 1):
            if c % d == 0:
                break
        else:
            yield c


if __name__ == "__main__":
    print(sum(1 for _ in primes_under(int(sys.stdin.read()))))
