# The pieces before the fault are printed, so they cannot be joined into one line first.
divisors = [1, 2, 0]
for divisor in divisors:
    print(4 // divisor, end=" ")
print()
