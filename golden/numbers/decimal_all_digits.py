from unsharp_support import (
    DECIMAL_MAX,
    Decimal96,
    decimal_from_float,
    decimal_to_float,
    format_double,
    sign_of,
)

# A quotient is printed as it is, with .NET's 29 digits.
total = Decimal96(100)
print(
    f"{total / 3:zf} {total / Decimal96('0.5'):zf} "
    f"{1 / (total * total * total * total):zf} {-total * 0:zf}"
)
print(
    f"{DECIMAL_MAX:zf} {-DECIMAL_MAX:zf} {Decimal96(0):zf} {Decimal96(1):zf} "
    f"{Decimal96(-1):zf}"
)
print(
    f"{total + Decimal96(1):zf} {total - Decimal96(1):zf} {total * Decimal96('1.5'):zf}"
)
print(
    f"{total / Decimal96(7):zf} {-total:zf} {sign_of(total.compare(Decimal96(1)))} "
    f"{-int(Decimal96('1.50').as_tuple().exponent)}"
)
print(
    f"{int(Decimal96('9.9'))} {int(-Decimal96('9.9'))} "
    f"{format_double(decimal_to_float(1 / Decimal96(3)))}"
)
value = Decimal96("2.0")
print(
    f"{total % Decimal96(7):zf} {value == int(value)} {Decimal96(4) / 3:zf} "
    f"{Decimal96(decimal_from_float(0.25)):zf}"
)
