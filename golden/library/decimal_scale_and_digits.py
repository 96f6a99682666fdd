from unsharp_support import (
    DECIMAL_MAX,
    Decimal96,
    decimal_from_float,
    format_double,
    round_decimal,
)


def main() -> None:
    print(f"{Decimal96('1.10') + Decimal96('2.2'):zf}")
    print(f"{Decimal96('1.10') * Decimal96('2.0'):zf}")
    print(f"{Decimal96('5.00') - Decimal96(5):zf}")
    print(f"{Decimal96(10) / 4:zf}")
    print(f"{Decimal96('10.00') / 4:zf}")
    print(f"{Decimal96(100) / Decimal96('0.5'):zf}")
    print(f"{-Decimal96('7.5') % 2:zf}")
    print(Decimal96("1.0") == Decimal96("1.00"))
    print(
        f"{Decimal96('0.00000001'):zf} {Decimal96(1000000):zf} "
        f"{-Decimal96('1.5') * 0:zf}"
    )

    numerators = [
        Decimal96(1),
        Decimal96(2),
        Decimal96(10),
        Decimal96(22),
        Decimal96(25),
        Decimal96(100),
        Decimal96("0.001"),
    ]
    for numerator in numerators:
        print(f"{numerator / 3:zf}")
    print(f"{Decimal96(1) / 3 * 3:zf}")

    savings = Decimal96(1000)
    for year in range(1, 10):
        savings *= Decimal96("1.0375")
        if year % 3 == 0:
            print(f"{year}: {savings:zf}")

    print(
        f"{round_decimal(savings, 2):zf} {round_decimal(Decimal96('2.5'), 3):zf} "
        f"{Decimal96(int(-Decimal96('9.99'))):zf}"
    )
    print(
        f"{Decimal96('0.1'):zf} {Decimal96(decimal_from_float(1.0 / 3)):zf} "
        f"{format_double(2.5)}"
    )

    largest = DECIMAL_MAX
    print(f"{largest:zf}")
    try:
        print(f"{largest + 1:zf}")
    except OverflowError as e:
        print(e)


if __name__ == "__main__":
    main()
