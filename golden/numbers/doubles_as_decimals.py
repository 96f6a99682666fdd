from unsharp_support import Decimal96, decimal_from_float, float32

for value in [
    0.5 / -float32(0.001),
    0.1,
    1e15,
    999999999999999.9,
    1.2345678901234568e17,
    1 / 3.0,
]:
    print(
        f"{Decimal96(decimal_from_float(value)):zf} "
        f"{Decimal96(decimal_from_float(float32(value), 7)):zf}"
    )
