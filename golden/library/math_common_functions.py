import math

from unsharp_support import (
    Decimal96,
    div,
    divide,
    format_double,
    format_number,
    ieee,
    ieee_log,
    ieee_max,
    ieee_pow,
    rem,
    saturate,
    sign_of,
)


def main() -> None:
    print(
        f"{abs(-7)} {abs(-Decimal96('7.50')):zf} {format_double(abs(-0.25))} "
        f"{sign_of(-3.2)} {sign_of(0)} {sign_of(12)}"
    )
    print(
        f"{max(3, 7) // 2} {format_double(ieee_max(7.0, 3.0) / 2)} {min(-1, 1)} "
        f"{min(max(140, 0), 100)} {format_double(min(max(-0.5, 0.0), 1.0))}"
    )

    quotient, remainder = div(-17, 5), rem(-17, 5)
    hours, minutes = divmod(135, 60)
    print(f"{quotient} {remainder} {hours}h{minutes}")
    print(
        f"{format_double(ieee(math.fmod, -7.5, 2))} "
        f"{format_double(ieee(math.remainder, 7.0, 2.0))} {2_000_000_000 * 3}"
    )

    print(
        f"{format_double(ieee_pow(2, 10))} {format_double(ieee_pow(2, -2))} "
        f"{format_double(ieee_pow(3, 2) / 2)} {format_double(ieee_pow(2, 64))} "
        f"{saturate(ieee_pow(3, 35), 'Int64')}"
    )
    print(
        f"{format_double(math.sqrt(144))} {format_double(math.sqrt(2))} "
        f"{saturate(math.sqrt(99), 'Int32')} {format_double(ieee(math.cbrt, -8))}"
    )
    print(
        f"{format_double(math.log(math.e))} {format_double(math.log10(1000))} "
        f"{format_double(math.log2(1024))} "
        f"{format_number(divide(ieee_log(81), ieee_log(3)), 'F6')} "
        f"{format_number(ieee(math.exp, 2), 'F6')}"
    )
    print(f"{format_double(math.pi)} {format_double(math.e)} {format_double(math.tau)}")

    for degrees in [0, 30, 45, 120]:
        radians = degrees * math.pi / 180
        print(
            f"{degrees:>3}: {format_number(ieee(math.sin, radians), 'F5'):>8} "
            f"{format_number(ieee(math.cos, radians), 'F5'):>8} "
            f"{format_number(ieee(math.tan, radians), 'F5'):>8}"
        )
    print(
        f"{format_number(math.atan2(-1, -1) * 180 / math.pi, 'F1')} "
        f"{format_number(ieee(math.acos, 0.5), 'F5')} "
        f"{format_number(ieee(math.tanh, 1), 'F5')}"
    )
    print(f"{max(4, 9)} {-4 % 2 == 0} {format_double(math.hypot(3, 4))}")


if __name__ == "__main__":
    main()
