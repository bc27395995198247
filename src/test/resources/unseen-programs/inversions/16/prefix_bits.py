import sys
from collections import defaultdict


def main():
    data = sys.stdin.buffer.read().split()
    size = int(data[0])
    nums = list(map(int, data[1:size + 1]))

    # Two different numbers first differ at exactly one bit. The pair is
    # inverted when the earlier number has the 1 there.
    result = 0
    for bit in range(size.bit_length()):
        ones = defaultdict(int)
        for num in nums:
            top = num >> bit
            if top & 1:
                ones[top] += 1
            else:
                result += ones[top + 1]
    sys.stdout.write(f"{result}\n")


main()
