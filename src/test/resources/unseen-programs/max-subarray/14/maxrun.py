"""Largest run = highest rise of the running total."""
import sys
from itertools import accumulate
from operator import sub

tokens = sys.stdin.buffer.read().split()
totals = list(accumulate(map(int, tokens[1:]), initial=0))
lows = accumulate(totals, min)
print(max(map(sub, totals[1:], lows)))
