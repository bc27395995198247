import sys

def bestStart(seq):
    best = None
    running = 0
    for x in seq:
        running = running + x
        if best is None or running > best:
            best = running
    return best

def maxSub(lst):
    if len(lst) == 1:
        return lst[0]
    middle = len(lst) // 2
    leftPart = lst[:middle]
    rightPart = lst[middle:]
    across = bestStart(leftPart[::-1]) + bestStart(rightPart)
    return max(maxSub(leftPart), maxSub(rightPart), across)

lines = sys.stdin.readlines()
myList = []
for item in lines[1].split():
    myList.append(int(item))
print(maxSub(myList))
