import sys


class Counts:
    def __init__(self, size):
        self.size = size
        self.tree = [0] * (size + 1)

    def add(self, i):
        while i <= self.size:
            self.tree[i] += 1
            i += i & -i

    def up_to(self, i):
        total = 0
        while i:
            total += self.tree[i]
            i &= i - 1
        return total


if __name__ == "__main__":
    n = int(sys.stdin.buffer.readline())
    numbers = [int(t) for t in sys.stdin.buffer.readline().split()]
    counts = Counts(n)
    inversions = 0
    for x in reversed(numbers):
        inversions += counts.up_to(x - 1)
        counts.add(x)
    print(inversions)
