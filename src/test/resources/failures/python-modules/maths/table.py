def blank(n):
    return bytearray(n + 1)
