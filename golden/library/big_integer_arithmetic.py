import math
import sys

from unsharp_support import (
    big_log,
    big_mod_pow,
    big_to_float,
    checked_sum,
    div,
    format_double,
    format_fixed,
    format_number,
    narrow_int,
    parse_int,
    rem,
    sign_of,
    try_parse_int,
)


def main() -> None:
    factorial = 1
    for n in range(2, 31):
        factorial *= n
    print(factorial)
    print(f"{factorial:,}")
    print(checked_sum(ord(digit) - ord("0") for digit in str(factorial)))

    debt = parse_int("-100000000000000000000007", "BigInteger")
    print(
        f"{div(debt, 10)} {rem(debt, 10)} {debt >> 70} {sign_of(debt)} {debt % 2 == 0} "
        f"{abs(debt)}"
    )
    quotient, remainder = div(debt, 1000), rem(debt, 1000)
    print(f"{quotient} {remainder}")

    print(2**100 - 1)
    print(1 << 64)
    print(f"{pow(7, 560, 561)} {big_mod_pow(-2, 3, 5)}")
    print(math.gcd(factorial, 6**20))
    print(
        f"{int(-9.99)} {format_double(big_to_float(factorial))} "
        f"{format_fixed(big_log(factorial, 10), '.3f')} {0 == 0}"
    )
    print(
        f"{format_number(255, 'X', bits=-1)} {format_number(127, 'X', bits=-1)} "
        f"{try_parse_int('1e5', 'BigInteger') is not None}"
    )

    print(narrow_int(factorial % 1_000_000_007, "Int32"))
    try:
        print(narrow_int(factorial, "Int64"))
    except OverflowError as e:
        print(e)

    print(len(str(3**10000)))


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    main()
