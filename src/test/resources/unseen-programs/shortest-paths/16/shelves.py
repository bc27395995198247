from math import isqrt
from sys import stdin

INF = 1 << 70


class MinQueue:
    """Keys sit on shelves, and each shelf remembers its lowest key."""

    def __init__(self, size):
        self.width = isqrt(size) + 1
        self.shelves = [[INF] * self.width for _ in range(self.width)]
        self.lowest = [INF] * self.width

    def decrease(self, item, key):
        s, place = divmod(item, self.width)
        self.shelves[s][place] = key
        if key < self.lowest[s]:
            self.lowest[s] = key

    def pop(self):
        key = min(self.lowest)
        if key == INF:
            return None
        s = self.lowest.index(key)
        shelf = self.shelves[s]
        place = shelf.index(key)
        shelf[place] = INF
        self.lowest[s] = min(shelf)
        return s * self.width + place


def run():
    towns, roads = map(int, stdin.readline().split())
    leaving = [[] for _ in range(towns)]
    for _ in range(roads):
        a, b, length = stdin.readline().split()
        leaving[int(a) - 1].append((int(b) - 1, int(length)))

    dist = [0] + [INF] * (towns - 1)
    queue = MinQueue(towns)
    queue.decrease(0, 0)
    count = total = 0
    while (here := queue.pop()) is not None:
        count += 1
        total += dist[here]
        for there, length in leaving[here]:
            if dist[here] + length < dist[there]:
                dist[there] = dist[here] + length
                queue.decrease(there, dist[there])
    print(count, total)


run()
