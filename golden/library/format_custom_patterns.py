from decimal import Decimal

from unsharp_support import format_number


def show(pattern: str, *values: float) -> None:
    print(pattern.ljust(24), end="")
    for value in values:
        print(f"[{format_number(value, pattern)}]", end="")
    print()


def main() -> None:
    show("0.00", 0.0, 3.14159, -12.0, 0.004)
    show("0.##", 0.0, 3.14159, 2.5, 100.0)
    show("#.##", 0.0, 0.5, 12.001)
    show("000", 7.0, -7.0, 1234.0, 6.7)
    show("00.0#", 1.0, 1.234, 123.4)
    show("#,##0", 0.0, 999.0, 1000.0, -1234567.8)
    show("#,##0.00", 0.5, 98765.4321)
    show("0%", 0.07, 1.5)
    show("0.0%", 0.12345)
    show("0.00E+00", 12345.678, 0.00042)
    show("+0;-0;0", 5.0, -5.0, 0.0)
    show("#,##0.00;(#,##0.00);nil", 1500.0, -1500.0, 0.0)
    show("0.0 'kg'", 72.46)
    show("#,##0,K", 48200.0, 2500000.0)
    show(r"\#0", 12.0)

    minutes, seconds = 5, 9
    print(f"{minutes:02d}:{seconds:02d}")
    print(
        f"{format_number(123456789, '###-###-###')} "
        f"{format_number(Decimal('1299.5'), '$#,##0.00')} "
        f"{format_number(Decimal('2.50'), '0.###')}"
    )


if __name__ == "__main__":
    main()
