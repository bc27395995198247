from itertools import accumulate

P, B = 2 ** 61 - 1, 738219405617283
n, m = map(int, input().split())
if m > n:
    print(0)
else:
    h = list(accumulate(map(ord, input()), lambda a, c: (a * B + c) % P, initial=0))
    shift = pow(B, m, P)
    different = {(h[i + m] - h[i] * shift) % P for i in range(n - m + 1)}
    print(n - m + 1 - len(different))
