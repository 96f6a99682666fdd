def sum_(n: int) -> int:
    total = 0
    while n > 0:
        total += n
        n -= 1
    return total


print(sum_(4))
