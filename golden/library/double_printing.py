import io
import math
import sys

from unsharp_support import (
    INVARIANT_CULTURE,
    format_double,
    format_fixed,
    format_number,
)


def main() -> None:
    print(format_double(3.0))
    print(format_double(-0.0))
    print(format_double(0.1 + 0.2))
    print(format_double(100.0 / 3))

    large = [
        1e14,
        1e15,
        1e16,
        1e17,
        1e21,
        123456789012345.6,
        1234567890123456.0,
        12345678901234568.0,
        1.5e300,
    ]
    for value in large:
        print(format_double(value))

    small = [0.001, 0.0001, 0.00001, 0.00001234, 1.5e-7, 2e-100]
    print(" ".join(map(format_double, small)))

    factorial = 1.0
    for n in range(1, 23):
        factorial *= n
        if n >= 17:
            print(f"{n}! = {format_double(factorial)}")

    print(format_double(sys.float_info.max))
    print(format_double(-sys.float_info.max))
    print(format_double(math.ulp(0.0)))
    print(format_double(math.inf))
    print(format_double(-math.inf))
    print(format_double(math.nan))
    print(
        f"{format_fixed(math.inf, '.2f')} [{format_double(-math.inf):>4}] "
        f"{format_fixed(math.nan, ',.1f')} {1e16:.0f} {1e16:,.0f}"
    )
    print(format_number(math.inf, culture=INVARIANT_CULTURE))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
