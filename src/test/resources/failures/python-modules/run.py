from maths.sieve import below

print(below(int(input())))
