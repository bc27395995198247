from collections import defaultdict

head, _, text = open(0).read().partition("\n")
n, m = map(int, head.split())
groups = [range(n - m + 1)]
for depth in range(m):
    finer = []
    for group in groups:
        by_letter = defaultdict(list)
        for i in group:
            by_letter[text[i + depth]].append(i)
        finer += [g for g in by_letter.values() if len(g) > 1]
    groups = finer
print(sum(len(g) - 1 for g in groups))
