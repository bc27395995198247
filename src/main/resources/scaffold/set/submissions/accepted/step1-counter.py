"""A right program in another style. Its name says where `verify --thorough` must place it."""
import sys
from collections import Counter

tally = Counter(sys.stdin.read().split()[1:])
print(*min(tally.items(), key=lambda entry: (-entry[1], entry[0])))
