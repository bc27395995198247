import sys


def numbers():
    rest = ""
    while chunk := sys.stdin.read(4096):
        words = (rest + chunk).split()
        rest = "" if chunk[-1].isspace() else words.pop()
        yield from map(int, words)
    if rest:
        yield int(rest)


stream = numbers()
next(stream)
best = here = next(stream)
for x in stream:
    here = max(x, here + x)
    best = max(best, here)
print(best)
