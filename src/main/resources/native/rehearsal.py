"""Does a little of what students' programs do, so that the counter can keep its translations of the interpreter."""

import array
import bisect
import collections
import functools
import heapq
import itertools
import math
import random
import sys
from collections.abc import Iterator


class Node:
    def __init__(self, value: int) -> None:
        self.value = value
        self.next: dict[str, Node] = {}

    def doubled(self) -> int:
        return 2 * self.value


@functools.lru_cache(maxsize=None)
def ways(n: int) -> int:
    return 1 if n < 2 else ways(n - 1) + ways(n - 2)


def odd_numbers(n: int) -> Iterator[int]:
    candidate = 1
    while candidate * candidate <= n and not candidate < 0:
        yield candidate
        candidate += 2


def arithmetic(n: int) -> float:
    total, hashed = 0.0, 0
    for i in range(1, n):
        hashed = (hashed * 1_000_003 + i) % ((1 << 61) - 1) ^ (i >> 1 & 3 | 4)
        total += i // 3 - i / 7 + i**0.5 + math.sqrt(i) + math.isqrt(i) + abs(-i) + int(total) % 5
        total = min(total, 1e9) if all(i % odd for odd in odd_numbers(i)) else max(total, math.hypot(i, 2.5))
    return round(total + pow(hashed, 5, 97) + math.log(n) + math.ceil(total) + divmod(hashed, 9)[1], 3)


def sequences(numbers: list[int]) -> int:
    flags, marks = [True] * 2000, bytearray([1]) * 2000
    for step in range(2, 40):
        square = step * step
        flags[square::step] = [False] * len(range(square, 2000, step))
        marks[square::step] = bytes(len(marks[square::step]))
        flags[step] = marks[step] == 1
    ordered: list[int] = []
    heap: list[tuple[int, int]] = []
    queue = collections.deque(array.array("q", numbers))
    for at, number in enumerate(numbers):
        bisect.insort(ordered, number)
        heapq.heappush(heap, (number, at))
        queue.append(queue.popleft() + bisect.bisect_left(ordered, number) + Node(at).doubled())
    ordered.extend(heapq.heappop(heap)[0] for _ in reversed(numbers))
    ordered.sort(key=lambda number: (-number, number))
    pairs = [left + right for left, right in zip(ordered[:-1], itertools.accumulate(sorted(ordered)))]
    return sum(flags) + marks.count(1) + sum(marks) + max(pairs) + ordered.pop() + ordered.index(numbers[0])


def texts(text: str) -> int:
    seen: set[str] = set()
    places: dict[int, list[str]] = collections.defaultdict(list)
    for at in range(len(text)):
        end = at + at % 70
        part = text[at:end]
        if part not in seen and (text.find(part, at + 1) < 0 or part in text[:at] or text[at] == "a"):
            seen.add(part)
        places[ord(text[at]) * at].append(part + "!")
    suffixes = sorted(text[at:] for at in range(len(text)))
    counts = collections.Counter(text.encode())
    return len(seen) + len(" ".join(suffixes).split()) + sum(counts.get(key, 0) for key, _ in places.items())


def main() -> None:
    size = int(input().strip())
    numbers = list(map(int, sys.stdin.readline().split())) + [int(word) for word in sys.stdin.read().split()]
    numbers += [random.Random(at).randrange(10**12) for at in range(size)]
    try:
        print(arithmetic(size), ways(80), sequences(numbers), float("2.5e3"), numbers[10**6])
    except IndexError:
        sys.stdout.write(f"{texts(''.join(chr(97 + number % 3) for number in numbers))} {size / 7:.6f}\n")
    print(size, "%d" % size)


main()
