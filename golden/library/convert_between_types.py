import io
import sys
from collections.abc import Callable

from unsharp_support import (
    Byte,
    Decimal96,
    FormatError,
    UInt64,
    decimal_from_float,
    format_double,
    from_base,
    narrow_int,
    parse_bool,
    parse_double,
    parse_int32,
    round_to_int,
    to_base,
    to_integer,
)


def attempt(convert: Callable[[], object]) -> None:
    try:
        print(convert())
    except OverflowError as e:
        print(f"overflow: {e}")
    except FormatError:
        print("bad format")


def main() -> None:
    for x in [2.5, 3.5, -2.5, 2.7, -2.7]:
        print(f"{format_double(x)}: {round_to_int(x, 'Int32')} {int(x)}")

    none: str | None = None
    print(
        f"{parse_int32(' 42 ')} {parse_int32('0' if none is None else none)} "
        f"{int(True)} {round_to_int(Decimal96('6.5'), 'Int32')}"
    )
    print(
        f"{format_double(parse_double('1.25'))} {format_double(float(7) / 2)} "
        f"{Decimal96(decimal_from_float(0.1)):zf} {chr(65)}"
    )
    print(f"{parse_bool('false')} {-3 != 0} False {format_double(8.0)}")

    boxed = 9.5
    print(to_integer(boxed, "Int64"))

    print(f"{format(37, 'b')} {format(37, 'o')} {format(255, 'x')}")
    print(to_base(-5, 2))
    print(to_base(-5, 16, 64))
    print(
        f"{from_base('101101', 2)} {from_base('0x1F', 16)} {from_base('FFFFFFFE', 16)}"
    )

    attempt(lambda: Byte(255))
    attempt(lambda: Byte(narrow_int(256, "Byte")))
    attempt(lambda: round_to_int(3e10, "Int32"))
    attempt(lambda: UInt64(narrow_int(-1, "UInt64")))
    attempt(lambda: parse_int32("2.5"))
    attempt(lambda: from_base("102", 2))
    attempt(lambda: parse_bool("yes"))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
