from unsharp_support import int32


def sum_(n: int) -> int:
    total = 0
    while n > 0:
        previous_n = n
        n = int32(previous_n - 1)
        total = int32(total + previous_n)
    return total


print(sum_(4))
