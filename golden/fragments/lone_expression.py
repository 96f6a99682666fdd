from unsharp_support import checked_int32, saturate

checked_int32(
    sum(n // 2 if n > 10 else n * n for n in range(1, 21) if n % 3 == 0 or n % 5 == 0)
) + saturate(round(2.5, 0), "Int32")
