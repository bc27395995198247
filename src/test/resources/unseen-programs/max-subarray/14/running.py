import sys


def best_run(numbers):
    best = numbers[0]
    for start in range(len(numbers)):
        total = 0
        for value in numbers[start:]:
            total += value
            if total > best:
                best = total
    return best


lines = sys.stdin.readlines()
print(best_run([int(t) for t in lines[1].split()]))
