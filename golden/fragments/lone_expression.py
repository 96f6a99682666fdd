sum(
    n // 2 if n > 10 else n * n for n in range(1, 21) if n % 3 == 0 or n % 5 == 0
) + round(2.5)
