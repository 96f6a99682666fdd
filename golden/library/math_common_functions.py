import math
from decimal import Decimal

from unsharp_support import div, format_double, format_fixed, ieee, rem, sign_of


def main() -> None:
    print(
        f"{abs(-7)} {abs(-Decimal('7.50'))} {format_double(abs(-0.25))} "
        f"{sign_of(-3.2)} {sign_of(0)} {sign_of(12)}"
    )
    print(
        f"{max(3, 7) // 2} {format_double(max(7.0, 3.0) / 2)} {min(-1, 1)} "
        f"{min(max(140, 0), 100)} {format_double(min(max(-0.5, 0.0), 1.0))}"
    )

    quotient, remainder = div(-17, 5), rem(-17, 5)
    hours, minutes = divmod(135, 60)
    print(f"{quotient} {remainder} {hours}h{minutes}")
    print(
        f"{format_double(math.fmod(-7.5, 2))} "
        f"{format_double(ieee(math.remainder, 7.0, 2.0))} {2_000_000_000 * 3}"
    )

    print(
        f"{format_double(math.pow(2, 10))} {format_double(math.pow(2, -2))} "
        f"{format_double(math.pow(3, 2) / 2)} {format_double(math.pow(2, 64))} "
        f"{int(math.pow(3, 35))}"
    )
    print(
        f"{format_double(math.sqrt(144))} {format_double(math.sqrt(2))} "
        f"{int(math.sqrt(99))} {format_double(math.cbrt(-8))}"
    )
    print(
        f"{format_double(math.log(math.e))} {format_double(math.log10(1000))} "
        f"{format_double(math.log2(1024))} {format_fixed(math.log(81, 3), '.6f')} "
        f"{math.exp(2):.6f}"
    )
    print(f"{format_double(math.pi)} {format_double(math.e)} {format_double(math.tau)}")

    for degrees in [0, 30, 45, 120]:
        radians = degrees * math.pi / 180
        print(
            f"{degrees:>3}: {math.sin(radians):>8.5f} {math.cos(radians):>8.5f} "
            f"{format_fixed(math.tan(radians), '.5f'):>8}"
        )
    print(
        f"{math.atan2(-1, -1) * 180 / math.pi:.1f} "
        f"{format_fixed(math.acos(0.5), '.5f')} {math.tanh(1):.5f}"
    )
    print(f"{max(4, 9)} {-4 % 2 == 0} {format_double(math.hypot(3, 4))}")


if __name__ == "__main__":
    main()
