def largest_run(a):
    best = a[0]
    start = 0
    while start < len(a):
        total = 0
        for end in range(start, len(a)):
            total += a[end]
            if total > best:
                best = total
            if total < 0:
                break
        # no better run can begin inside the stretch just tried
        start = end + 1
    return best


input()
print(largest_run([*map(int, input().split())]))
