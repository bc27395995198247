from .table import blank


def below(n):
    crossed = blank(n)
    count = 0
    for p in range(2, n):
        if not crossed[p]:
            count += 1
            for multiple in range(p * p, n, p):
                crossed[multiple] = 1
    return count
