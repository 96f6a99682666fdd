from unsharp_support import int32


def sum_(n: int) -> int:
    total = 0
    while n > 0:
        total, n = int32(total + n), int32(n - 1)
    return total


print(sum_(4))
