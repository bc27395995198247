n = int(input())
if n < 3:
    print(0)
    exit()
prime = [True] * n
prime[0] = prime[1] = False
p = 2
while p * p < n:
    if prime[p]:
        for k in range(p * p, n, p):
            prime[k] = False
    p += 1
print(sum(prime))
