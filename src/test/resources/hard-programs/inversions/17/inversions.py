from collections import deque

input()
runs = [deque([int(w)]) for w in input().split()]
count = 0
while len(runs) > 1:
    waiting, runs = deque(runs), []
    while len(waiting) > 1:
        a, b, out = waiting.popleft(), waiting.popleft(), deque()
        while a and b:
            if b[0] < a[0]:
                count += len(a)
                out.append(b.popleft())
            else:
                out.append(a.popleft())
        runs.append(out + a + b)
    runs.extend(waiting)
print(count)
