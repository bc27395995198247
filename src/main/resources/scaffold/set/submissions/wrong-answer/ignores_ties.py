"""Of words that tie, it takes the one that came first. Its folder names the verdict that it must get."""
import sys
from collections import Counter

print(*Counter(sys.stdin.read().split()[1:]).most_common(1)[0])
