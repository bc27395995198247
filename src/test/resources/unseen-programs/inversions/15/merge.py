from collections import deque


def merge(left, right):
    out = deque()
    crossed = 0
    while left and right:
        if left[0] <= right[0]:
            out.append(left.popleft())
        else:
            crossed += len(left)
            out.append(right.popleft())
    out.extend(left)
    out.extend(right)
    return out, crossed


def main():
    n = int(input())
    runs = [deque([int(x)]) for x in input().split()[:n]]
    answer = 0
    while len(runs) > 1:
        merged = []
        for i in range(1, len(runs), 2):
            run, extra = merge(runs[i - 1], runs[i])
            merged.append(run)
            answer += extra
        if len(runs) % 2:
            merged.append(runs[-1])
        runs = merged
    print(answer)


if __name__ == "__main__":
    main()
