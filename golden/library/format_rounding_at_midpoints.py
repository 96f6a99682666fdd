from unsharp_support import Decimal96, format_double, format_number, round_decimal


def main() -> None:
    print("decimal")
    for amount in [
        Decimal96("0.125"),
        Decimal96("0.135"),
        Decimal96("2.665"),
        -Decimal96("0.125"),
        Decimal96("1.005"),
        -Decimal96("0.001"),
    ]:
        print(
            f"{amount:zf}: {format_number(amount, 'F2')} {format_number(amount, 'N2')} "
            f"{format_number(amount, 'C')} {format_number(amount, '0.00')} "
            f"{round_decimal(amount, 2):zf}"
        )

    for half in [
        Decimal96("0.5"),
        Decimal96("1.5"),
        Decimal96("2.5"),
        -Decimal96("2.5"),
    ]:
        print(
            f"{half:zf}: {format_number(half, 'F0')} {format_number(half, '0')} "
            f"{round_decimal(half, 0):zf}"
        )

    print("double")
    for amount_value in [0.125, 0.375, 2.675, -0.125, 1.005, -0.001]:
        print(
            f"{format_double(amount_value)}: {format_number(amount_value, 'F2')} "
            f"{format_number(amount_value, 'N2')} "
            f"{format_number(amount_value, '0.00')} "
            f"{format_number(amount_value, '0.##')}"
        )

    for half_value in [0.5, 1.5, 2.5, 3.5, -2.5]:
        print(
            f"{format_double(half_value)}: {format_number(half_value, 'F0')} "
            f"{format_number(half_value, 'N0')} {format_number(half_value, '0')}"
        )

    print("shares")
    print(
        f"{format_number(1.0 / 8, 'P0')} {format_number(1.0 / 8, '0%')} "
        f"{format_number(Decimal96(1) / 8, 'P0')}"
    )
    print(
        f"{format_number(1250, 'E1')} {format_number(1250.0, 'E1')} "
        f"{format_number(Decimal96(1250), 'E1')}"
    )


if __name__ == "__main__":
    main()
