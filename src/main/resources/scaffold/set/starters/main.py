import sys

words = sys.stdin.read().split()[1:]
# Your method goes here.
print(words[0], 1)
