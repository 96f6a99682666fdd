# Numbers at their edges: what is written, read, converted and refused.

import io
import math
import sys
from collections.abc import Callable
from decimal import ROUND_HALF_UP
from enum import IntFlag

from unsharp_support import (
    DB_NULL,
    DECIMAL_MAX,
    INT64_MIN,
    Char,
    Decimal96,
    Int64,
    NumberStyles,
    OpenEnum,
    average,
    big_log,
    big_mod_pow,
    change_type,
    checked_count,
    code_of,
    complex_div,
    decimal_from_float,
    error_class,
    error_message,
    flags_text,
    float32,
    format_complex,
    format_composite,
    format_double,
    format_number,
    format_single,
    format_value,
    from_base,
    from_base64,
    ieee,
    ieee_max,
    ieee_pow,
    log_in_base,
    narrow_int,
    parse_bool,
    parse_decimal,
    parse_double,
    parse_int,
    parse_int32,
    parse_single,
    round_decimal,
    round_double,
    round_to_int,
    sign_of,
    to_base,
    to_double,
    to_integer,
    to_string,
    type_name,
)


class Color(OpenEnum):
    RED = 1
    GREEN = 2

    def __str__(self) -> str:
        return self.name.title()


class Bits(IntFlag):
    A = 1
    B = 2

    def __str__(self) -> str:
        return flags_text(self)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(f"{type_name(error_class(error))}: {error_message(error)}")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(
    lambda: "|".join(
        format_number(1234.5678, f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(-0.004, f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(1e21, f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(0.125, f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(2.5, f, bits=32)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(Decimal96("1234.5"), f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(-Decimal96("0.005"), f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(Decimal96(0), f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(-42, f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(INT64_MIN, f, bits=64)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(7, f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(
    lambda: "|".join(
        format_number(0.00001234, f)
        for f in [
            "C",
            "E2",
            "e",
            "F0",
            "G3",
            "G10",
            "N",
            "P1",
            "0.00",
            "#,##0.#",
            "0.0e+0",
            "#.##;(#);zero",
            "00000",
            "0,.0K",
            "#%",
            r"\#0'x'",
        ]
    )
)
show(lambda: f"{Decimal96('1.0') / 3 * 3:zf}")
show(lambda: f"{Decimal96(100) / Decimal96('0.5'):zf}")
show(lambda: f"{Decimal96('1.10') * Decimal96('2.0'):zf}")
show(lambda: f"{round_decimal(Decimal96('2.50'), 1):zf}")
show(lambda: f"{round_decimal(Decimal96('2.5'), 3):zf}")
show(lambda: f"{Decimal96(math.floor(-Decimal96('0.5'))):zf}")
show(lambda: f"{Decimal96(int(Decimal96(100000000000000000000))):zf}")
show(lambda: f"{Decimal96(parse_decimal('1e5', style=NumberStyles.FLOAT)):zf}")
show(lambda: f"{Decimal96(parse_decimal('0.10')):zf}")
show(lambda: f"{Decimal96('0.1'):zf}")
show(lambda: f"{Decimal96('0.0000000001'):zf}")
show(lambda: f"{Decimal96(10000000000):zf}")
show(lambda: f"{-Decimal96(0):zf}")
show(lambda: f"{abs(-Decimal96('1.50')):zf}")
show(lambda: f"{max(Decimal96('1.0'), Decimal96('1.00')):zf}")
show(lambda: f"{Decimal96('1.5') % Decimal96('0.4'):zf}")
show(lambda: f"{average([Decimal96('1.10'), Decimal96('2.2')]):zf}")
show(lambda: f"{Decimal96(math.ceil(-Decimal96('0.5'))):zf}")
show(lambda: f"{DECIMAL_MAX + Decimal96(1) * parse_int32('1'):zf}")
show(lambda: format_double(1e15))
show(lambda: format_double(1e16))
show(lambda: format_double(123456789012345678.0))
show(lambda: format_double(1e-5))
show(lambda: format_single(1e7))
show(lambda: format_single(16777216.0))
show(lambda: format_single(float32(1.1754944e-38)))
show(lambda: format_double(float32(0.1)))
show(lambda: format_double(0.1 + 0.2))
show(lambda: format_double(math.ulp(0.0)))
show(lambda: format_number(1.5, "D"))
show(lambda: format_number(5, "R"))
show(lambda: str(len(format_number(5, "X100"))))
show(lambda: f"{255:012b}")
show(lambda: f"{-1 & 0xFFFFFFFFFFFFFFFF:x}")
show(lambda: f"{10**30:,}")
show(lambda: format_number(10**30, "E3"))
show(lambda: format_number(255, "X", bits=-1))
show(lambda: str(parse_int32("1_000")))
show(lambda: str(parse_int32("٣")))
show(lambda: str(parse_int32("+ 1")))
show(lambda: str(parse_int32("-0")))
show(lambda: str(parse_int("-0", "UInt32")))
show(lambda: str(parse_int("-1", "UInt32")))
show(lambda: str(parse_int("1.0", style=NumberStyles.ANY)))
show(lambda: str(parse_int("(1,2)", style=NumberStyles.ANY)))
show(lambda: format_double(parse_double("1e400")))
show(lambda: format_double(parse_double("infinity")))
show(lambda: format_double(parse_double("nan")))
show(lambda: format_double(parse_double("1,,2.5")))
show(lambda: format_double(parse_double(".")))
show(lambda: format_double(parse_double("1d")))
show(lambda: format_single(parse_single("1.00000005960464477540")))
show(lambda: str(parse_bool("1")))
show(lambda: str(from_base("0x1F", 16)))
show(lambda: str(from_base("-1", 10)))
show(lambda: str(parse_int("256", "Byte")))
show(lambda: str(round_to_int(255.5, "Byte")))
show(lambda: str(round_to_int(-2.5, "Int32")))
show(lambda: str(round_to_int(1e30, "Int64")))
show(lambda: chr(narrow_int(70000, "Char")))
show(lambda: str(to_integer(Char("7"))))
show(lambda: str(to_integer(Color.GREEN)))
show(lambda: to_base(-1, 2, 16))
show(lambda: to_base(-5, 8))
show(lambda: f"{Decimal96(decimal_from_float(1e-30)):zf}")
show(lambda: str(parse_bool("yes")))
show(lambda: format_double(to_double(None)))
show(lambda: str(len(to_string(None))))
show(lambda: type_name(type(change_type("5", Int64))))
show(lambda: format_value(change_type(2.5, Color)))
show(lambda: str(len(from_base64("YQ"))))
show(lambda: f"{Color.GREEN.value:02X}")
show(lambda: f"{Bits(3).value & 0xFFFFFFFFFFFFFFFF:016X}")
show(lambda: f"{Color.RED.value:02X} {Bits.B.value} {Color(9)!s:<6}|")
show(lambda: f"{'a':>3}{{}}")
show(lambda: "1}")
show(lambda: f"{'12':>2}{format_number(12, '0 0')}")
show(lambda: format_composite("{1}", 1))
show(lambda: "System.Int32[]")
show(lambda: "ab")
show(lambda: format_double(round_double(0.285, 2)))
show(lambda: format_double(round(-0.4, 0)))
show(lambda: format_double(round_double(1e17, 2, ROUND_HALF_UP)))
show(lambda: str(sign_of(-0.0)))
show(lambda: format_double(ieee_pow(-8, 1.0 / 3)))
show(lambda: format_double(math.log(8, 2)))
show(lambda: format_double(log_in_base(5, 1)))
show(lambda: format_double(log_in_base(5, 0)))
show(lambda: format_double(math.cbrt(27)))
show(lambda: format_double(ieee(math.remainder, 5.0, 2.0)))
show(lambda: format_double(min(max(math.nan, 0.0), 1.0)))
show(lambda: format_double(ieee_max(0.0, -0.0)))
show(lambda: str(big_mod_pow(2, checked_count(-1, "exponent"), 5)))
show(lambda: str(parse_int("1.5", "BigInteger")))
show(lambda: str(1 // 0))
show(lambda: str(narrow_int(2**40, "Int32")))
show(lambda: format_double(big_log(10**400, 10)))

show(
    lambda: f"{DB_NULL is DB_NULL} {None is DB_NULL} {code_of(DB_NULL)} {format_complex(complex_div(2.0, complex(0.5, -2.0)))}"
)
