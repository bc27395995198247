from itertools import accumulate
from sys import stdin


def best_run(seq):
    if len(seq) == 1:
        return seq[0]
    mid = len(seq) // 2
    front, back = seq[:mid], seq[mid:]
    through_middle = max(accumulate(reversed(front))) + max(accumulate(back))
    return max(best_run(front), through_middle, best_run(back))


if __name__ == '__main__':
    stdin.readline()
    print(best_run([int(t) for t in stdin.readline().split()]))
