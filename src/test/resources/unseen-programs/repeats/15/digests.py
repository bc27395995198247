"""Count repeated windows by remembering a short fingerprint of each."""
from hashlib import blake2b
from sys import stdin


def fingerprint(chunk):
    return blake2b(chunk, digest_size=16).digest()


def solve():
    length, width = map(int, stdin.buffer.readline().split())
    data = memoryview(stdin.buffer.read(length))

    known = set()
    repeats = 0
    for right in range(width, length + 1):
        mark = fingerprint(data[right - width:right])
        if mark in known:
            repeats += 1
        else:
            known.add(mark)
    return repeats


print(solve())
