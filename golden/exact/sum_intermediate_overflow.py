from unsharp_support import INT32_MAX, checked_sum

# Sum of ints throws when a partial sum overflows, even if the total fits.
a = [INT32_MAX, 1, -5]
try:
    print(checked_sum(a))
except OverflowError:
    print("overflow")
