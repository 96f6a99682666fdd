from decimal import Decimal

from unsharp_support import format_double, format_number, format_rounded, round_decimal


def main() -> None:
    print("decimal")
    for amount in [
        Decimal("0.125"),
        Decimal("0.135"),
        Decimal("2.665"),
        -Decimal("0.125"),
        Decimal("1.005"),
        -Decimal("0.001"),
    ]:
        print(
            f"{amount}: {format_number(amount, 'F2')} {format_number(amount, 'N2')} "
            f"{format_number(amount, 'C')} {format_number(amount, '0.00')} "
            f"{round_decimal(amount, 2)}"
        )

    for half in [Decimal("0.5"), Decimal("1.5"), Decimal("2.5"), -Decimal("2.5")]:
        print(
            f"{half}: {format_number(half, 'F0')} {format_number(half, '0')} "
            f"{round_decimal(half, 0)}"
        )

    print("double")
    for amount_value in [0.125, 0.375, 2.675, -0.125, 1.005, -0.001]:
        print(
            f"{format_double(amount_value)}: {amount_value:.2f} {amount_value:,.2f} "
            f"{format_rounded(amount_value, 2)} {format_number(amount_value, '0.##')}"
        )

    for half_value in [0.5, 1.5, 2.5, 3.5, -2.5]:
        print(
            f"{format_double(half_value)}: {half_value:.0f} {half_value:,.0f} "
            f"{format_number(half_value, '0')}"
        )

    print("shares")
    print(
        f"{format_number(1.0 / 8, 'P0')} {format_number(1.0 / 8, '0%')} "
        f"{format_number(Decimal(1) / 8, 'P0')}"
    )
    print(
        f"{format_number(1250, 'E1')} {format_number(1250.0, 'E1')} "
        f"{format_number(Decimal(1250), 'E1')}"
    )


if __name__ == "__main__":
    main()
