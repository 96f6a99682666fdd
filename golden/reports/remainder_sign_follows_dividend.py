import math

from unsharp_support import Decimal96, div, format_double, rem


def wrap(value: int, size: int) -> int:
    return value % size


def main() -> None:
    for dividend in [17, -17, -15]:
        for divisor in [5, -5]:
            quotient = int(dividend / divisor)
            remainder = rem(dividend, divisor)
            print(f"{dividend} = {quotient} * {divisor} + {remainder}")

    # Comparing with 1 misses the negative odd numbers.
    for n in range(-3, 4):
        print(f"{n}: {rem(n, 2) == 1} {n % 2 != 0}")

    hour = 2
    hour -= 7
    print(f"clock {rem(hour, 24)} {wrap(hour, 24)}")

    offset = -135
    print(f"offset {int(offset / 60)} h {rem(offset, 60)} min")

    debt = -9_007_199_254_740_995
    print(f"debt {div(debt, 10)} {rem(debt, 10)}")

    running = 4
    for step in [9, 2, 30, -20]:
        running -= step
        running = rem(running, 7)
        print(f"{running};", end="")
    print()

    heading = -450.5
    change = -Decimal96("7.25")
    print(
        f"{format_double(math.fmod(heading, 360))} "
        f"{format_double(math.fmod(-heading, -360))} {change % 2:zf}"
    )

    whole, rest = div(offset, 50), rem(offset, 50)
    print(f"{whole} {rest}")


if __name__ == "__main__":
    main()
