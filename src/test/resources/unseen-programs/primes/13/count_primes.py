n = int(input())
found = []
for number in range(2, n):
    for p in found:
        if number % p == 0:
            break
    else:
        found.append(number)
print(len(found))
