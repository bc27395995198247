import sys


def count_repeats(text: str, m: int) -> int:
    total = 0
    stack = [(list(range(len(text) - m + 1)), 0)]
    while stack:
        group, depth = stack.pop()
        while len(group) > 1 and depth < m:
            pivot = text[group[len(group) // 2] + depth]
            same = [i for i in group if text[i + depth] == pivot]
            if len(same) < len(group):
                stack.append(([i for i in group if text[i + depth] < pivot], depth))
                stack.append(([i for i in group if text[i + depth] > pivot], depth))
            group, depth = same, depth + 1
        total += max(0, len(group) - 1)
    return total


n, m = map(int, sys.stdin.readline().split())
print(count_repeats(sys.stdin.readline().rstrip("\n"), m))
