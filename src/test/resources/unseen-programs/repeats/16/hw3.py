def differences(text, a, b, m):
    wrong = 0
    for k in range(m):
        if text[a + k] != text[b + k]:
            wrong = wrong + 1
    return wrong


first_line = input().split()
n = int(first_line[0])
m = int(first_line[1])
text = ""
if n > 0:
    text = input()

answer = 0
for later in range(n - m + 1):
    for earlier in range(later):
        if differences(text, earlier, later, m) == 0:
            answer = answer + 1
            break
print(answer)
