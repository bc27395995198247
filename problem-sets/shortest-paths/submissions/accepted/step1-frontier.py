"""Dijkstra's method, with min() over only the towns that have been seen and not settled."""
towns, n = map(int, input().split())
leaving: list[list[tuple[int, int]]] = [[] for _ in range(towns + 1)]
for _ in range(n):
    start, end, length = map(int, input().split())
    leaving[start].append((end, length))

settled: dict[int, int] = {}
frontier = {1: 0}
while frontier:
    town = min(frontier, key=frontier.__getitem__)
    here = settled[town] = frontier.pop(town)
    for end, length in leaving[town]:
        if end not in settled and (end not in frontier or here + length < frontier[end]):
            frontier[end] = here + length
print(len(settled), sum(settled.values()))
