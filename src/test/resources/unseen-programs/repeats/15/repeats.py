import sys
from collections import defaultdict


def count_repeats(text, n, m):
    if m > n:
        return 0
    groups = [range(n - m + 1)]
    for depth in range(m):
        refined = []
        for group in groups:
            by_letter = defaultdict(list)
            for start in group:
                by_letter[text[start + depth]].append(start)
            for part in by_letter.values():
                if len(part) > 1:
                    refined.append(part)
        groups = refined
        if not groups:
            break
    return sum(len(group) - 1 for group in groups)


def main():
    source = sys.stdin.buffer
    n, m = map(int, source.readline().split())
    print(count_repeats(source.readline(), n, m))


main()
