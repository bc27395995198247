import sys


class Graph:
    FAR = 10 ** 18

    def __init__(self, size):
        self.size = size
        self.out = [[] for _ in range(size)]

    def connect(self, source, target, weight):
        self.out[source - 1].append((target - 1, weight))

    def explore(self):
        """Yield the distance of each reachable town, nearest first."""
        dist = [self.FAR] * self.size
        done = [False] * self.size
        dist[0] = 0
        while True:
            pick, least = -1, self.FAR
            for i in range(self.size):
                if not done[i] and dist[i] < least:
                    pick, least = i, dist[i]
            if pick < 0:
                return
            done[pick] = True
            yield least
            for target, weight in self.out[pick]:
                dist[target] = min(dist[target], least + weight)


if __name__ == "__main__":
    rows = [[int(x) for x in line.split()] for line in sys.stdin if line.strip()]
    graph = Graph(rows[0][0])
    for row in rows[1:]:
        graph.connect(*row)
    found = list(graph.explore())
    print(len(found), sum(found))
