import sys


def reach(a, indices):
    total = 0
    best = None
    for i in indices:
        total += a[i]
        if best is None or total > best:
            best = total
    return best


def best_run(a, lo, hi):
    """Largest sum of a run inside a[lo:hi]."""
    if hi - lo == 1:
        return a[lo]
    mid = (lo + hi) // 2
    middle = reach(a, range(mid - 1, lo - 1, -1)) + reach(a, range(mid, hi))
    return max(best_run(a, lo, mid), best_run(a, mid, hi), middle)


def main():
    n = int(sys.stdin.readline())
    a = list(map(int, sys.stdin.readline().split()))
    print(best_run(a, 0, n))


if __name__ == "__main__":
    main()
