from unsharp_support import int32


def sum_(n: int) -> int:
    total = 0
    while n > 0:
        total = int32(total + n)
        n -= 1
    return total


print(sum_(4))
