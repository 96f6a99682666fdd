# One call of each overload that no other golden uses.

import cmath
import io
import math
import sys
from collections.abc import Callable
from decimal import Decimal

from unsharp_support import (
    INT32_MAX,
    INT32_MIN,
    Decimal96,
    NumberStyles,
    TypeCode,
    big_to_float,
    by_magnitude,
    compare,
    complex_acos,
    complex_asin,
    complex_atan,
    complex_cosh,
    complex_div,
    complex_log,
    complex_pow,
    complex_sinh,
    complex_tan,
    complex_tanh,
    decimal_bits,
    decimal_from_bits,
    decimal_from_parts,
    decimal_to_currency,
    decimal_to_float,
    div,
    error_class,
    float32,
    format_complex,
    format_double,
    format_number,
    format_single,
    fused_multiply_add,
    ieee,
    ieee_log,
    ieee_pow,
    int64,
    narrow_int,
    new_culture,
    next_float,
    parse_decimal,
    parse_double,
    parse_single,
    plus_real,
    rem,
    times_real,
    try_parse_decimal,
    try_parse_double,
    try_parse_single,
    try_write,
    type_name,
    write_at,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(lambda: format_complex(complex(1.5, -2.0), culture=new_culture("de-DE")))
show(lambda: format_complex(complex(1.5, -2.0), "N1", new_culture("de-DE")))


def text() -> str:
    buffer = ["\x00"] * 64
    other_text = format_complex(complex(1.5, -2.0), "N1", new_culture("de-DE"))
    count = try_write(buffer, other_text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(text)


def text_func() -> str:
    buffer = [0] * 64
    text = format_complex(complex(1.5, -2.0), "N1", new_culture("de-DE"))
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(text_func)
show(lambda: format_complex(complex(decimal_to_float(Decimal96("12.50")))))
show(lambda: format_complex(complex(big_to_float(-300))))
show(lambda: format_complex(complex(math.nan, math.nan)))
show(lambda: format_complex(complex(math.inf, math.inf)))


def other_text() -> str:
    other_complex = complex(1.5, -2.0)
    next_complex = complex(1.5, -2.0)
    return str(
        other_complex == next_complex
        or (cmath.isnan(other_complex) and str(other_complex) == str(next_complex))
    )


show(other_text)
show(lambda: str(cmath.isfinite(complex(1.5, -2.0))))
show(lambda: str(cmath.isinf(complex(1.5, -2.0))))
show(
    lambda: str(
        cmath.isnan(other_complex := complex(1.5, -2.0))
        and not cmath.isinf(other_complex)
    )
)
show(lambda: format_complex(complex_pow(complex(1.5, -2.0), complex(0.0, 3.0))))
show(
    lambda: format_complex(
        complex_div(complex_log(complex(1.5, -2.0)), complex_log(0.75))
    )
)
show(lambda: format_complex(complex(-7)))
show(lambda: format_complex(complex(-300)))
show(lambda: format_complex(complex(65)))
show(lambda: format_complex(complex(-67)))
show(lambda: format_complex(complex(7)))
show(lambda: format_complex(complex(300)))
show(lambda: format_complex(complex(66)))
show(lambda: format_complex(complex(68)))
show(lambda: format_complex(complex(0.75)))
show(lambda: format_complex(complex(0.75)))
show(lambda: format_complex(complex(1.5, -2.0)))


def next_text() -> str:
    it = complex(1.5, -2.0)
    it += 1
    return format_complex(it)


show(next_text)


def inner_text() -> str:
    it = complex(1.5, -2.0)
    it -= 1
    return format_complex(it)


show(inner_text)
show(
    lambda: format_complex(
        times_real(complex_log(complex(1.5, -2.0)), 0.43429448190325)
    )
)
show(lambda: format_complex(complex_tan(complex(1.5, -2.0))))
show(lambda: format_complex(complex_sinh(complex(1.5, -2.0))))
show(lambda: format_complex(complex_cosh(complex(1.5, -2.0))))
show(lambda: format_complex(complex_tanh(complex(1.5, -2.0))))
show(lambda: format_complex(complex_asin(complex(1.5, -2.0))))
show(lambda: format_complex(complex_acos(complex(1.5, -2.0))))
show(lambda: format_complex(complex_atan(complex(1.5, -2.0))))
show(lambda: format_complex(complex(1.5, -2.0) + complex(0.0, 3.0)))
show(lambda: format_complex(plus_real(complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(plus_real(complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(plus_real(complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(complex(1.5, -2.0) - complex(0.0, 3.0)))
show(lambda: format_complex(plus_real(complex(1.5, -2.0), -0.75)))
show(lambda: format_complex(plus_real(-complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(plus_real(-complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(complex(1.5, -2.0) * complex(0.0, 3.0)))
show(lambda: format_complex(times_real(complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(times_real(complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(times_real(complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(complex_div(complex(1.5, -2.0), complex(0.0, 3.0))))
show(lambda: format_complex(complex_div(complex(1.5, -2.0), 0.75)))
show(lambda: format_complex(complex_div(0.75, complex(1.5, -2.0))))
show(lambda: format_complex(complex_div(0.75, complex(1.5, -2.0))))
show(lambda: str(compare(Decimal96("12.50"), Decimal96(20))))


def new_text() -> str:
    buffer = ["\x00"] * 64
    text = format_number(Decimal96("12.50"), "N1", new_culture("de-DE"))
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(new_text)


def extra_text() -> str:
    buffer = [0] * 64
    text = format_number(Decimal96("12.50"), "N1", new_culture("de-DE"))
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(extra_text)
show(lambda: str(Decimal96("12.50") == -Decimal96("3.1")))


def last_text() -> str:
    parsed = try_parse_decimal("12,0", culture=new_culture("de-DE"))
    return f"{parsed is not None} {Decimal96(parsed or 0):zf}"


show(last_text)


def other_other_text() -> str:
    parsed = try_parse_decimal(bytes([49, 50, 44, 48]).decode(errors="replace"))
    return f"{parsed is not None} {Decimal96(parsed or 0):zf}"


show(other_other_text)


def other_next_text() -> str:
    parsed = try_parse_decimal(
        bytes([49, 50, 44, 48]).decode(errors="replace"), culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {Decimal96(parsed or 0):zf}"


show(other_next_text)


def other_inner_text() -> str:
    parsed = try_parse_decimal(
        bytes([49, 50, 44, 48]).decode(errors="replace"), culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {Decimal96(parsed or 0):zf}"


show(other_inner_text)
show(
    lambda: f"{Decimal96(parse_decimal(bytes([49, 50, 44, 48]).decode(errors='replace'), culture=new_culture('de-DE'))):zf}"
)
show(
    lambda: f"{Decimal96(parse_decimal(bytes([49, 50, 44, 48]).decode(errors='replace'), culture=new_culture('de-DE'))):zf}"
)
show(lambda: f"{by_magnitude(max, Decimal96('12.50'), -Decimal96('3.1')):zf}")
show(lambda: f"{by_magnitude(min, Decimal96('12.50'), -Decimal96('3.1')):zf}")


def other_new_text() -> str:
    value = Decimal96("12.50")
    return f"{-abs(value) if -Decimal96('3.1') < 0 else abs(value):zf}"


show(other_new_text)
show(lambda: str(Decimal96("12.50") % 2 == 0))
show(lambda: str(abs(Decimal96("12.50")) % 2 == 1))
show(lambda: str(Decimal96("12.50").is_signed()))
show(lambda: str(not Decimal96("12.50").is_signed()))
show(
    lambda: str(
        "." not in str(value := Decimal96("12.50")) or not str(value).endswith("0")
    )
)
show(lambda: f"{Decimal96(300):zf}")
show(lambda: f"{Decimal96(300):zf}")
show(lambda: f"{Decimal96(300):zf}")
show(lambda: str(TypeCode.DECIMAL))
show(lambda: str(narrow_int(int(Decimal96("12.50")), "SByte")))
show(lambda: str(narrow_int(int(Decimal96("12.50")), "UInt16")))
show(lambda: str(narrow_int(int(Decimal96("12.50")), "UInt32")))
show(lambda: str(narrow_int(int(Decimal96("12.50")), "UInt64")))
show(lambda: f"{Decimal96(66):zf}")
show(lambda: f"{Decimal96(decimal_from_bits([1250, 0, 1, -2147352576])):zf}")
show(lambda: f"{Decimal96(decimal_from_bits([1250, 0, 1, -2147352576])):zf}")
show(lambda: f"{Decimal96(decimal_from_parts(65, 7, 90, True, 7)):zf}")
show(lambda: f"{Decimal96(Decimal(-67) / 10000):zf}")


def other_extra_text() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, decimal_bits(Decimal96('12.50')))} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_extra_text)
show(lambda: str(decimal_to_currency(Decimal96("12.50"))))
show(lambda: str((div(-7, 3), rem(-7, 3))))
show(lambda: str((div(-300, 7), rem(-300, 7))))
show(lambda: str(divmod(7, 3)))
show(lambda: str(divmod(300, 7)))
show(lambda: format_double(by_magnitude(max, 0.75, -2.5)))
show(lambda: format_double(by_magnitude(min, 0.75, -2.5)))
show(lambda: format_double(fused_multiply_add(0.75, -2.5, 3.0)))
show(lambda: str(66 * 7))
show(lambda: str(-67 * 7))
show(lambda: str(68 * 7))
show(lambda: f"{(-67 * 7) >> 64} {int64(-67 * 7)}")
show(lambda: f"{(68 * 7) >> 64} {68 * 7 % 2**64}")
show(lambda: format_single(float32(ieee(math.ldexp, 0.75, 3))))
show(
    lambda: str(
        INT32_MIN
        if 0.75 == 0
        else math.frexp(0.75)[1] - 1 if math.isfinite(0.75) else INT32_MAX
    )
)
show(lambda: format_single(next_float(0.75, 1)))
show(lambda: format_single(next_float(0.75, -1)))
show(lambda: format_single(by_magnitude(max, 0.75, -2.5)))
show(lambda: format_single(by_magnitude(min, 0.75, -2.5)))
show(lambda: format_single(float32(ieee(math.remainder, 0.75, -2.5))))
show(lambda: format_single(float32(fused_multiply_add(0.75, -2.5, 3.0))))
show(lambda: str(compare(0.75, 3.0)))


def other_last_text() -> str:
    buffer = ["\x00"] * 64
    text = format_number(0.75, "N1", new_culture("de-DE"), bits=32)
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(other_last_text)


def next_other_text() -> str:
    buffer = [0] * 64
    text = format_number(0.75, "N1", new_culture("de-DE"), bits=32)
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(next_other_text)


def next_next_text() -> str:
    parsed = try_parse_single("12,0")
    return f"{parsed is not None} {format_single(0.0 if parsed is None else parsed)}"


show(next_next_text)


def next_inner_text() -> str:
    parsed = try_parse_single("12,0", culture=new_culture("de-DE"))
    return f"{parsed is not None} {format_single(0.0 if parsed is None else parsed)}"


show(next_inner_text)


def next_new_text() -> str:
    parsed = try_parse_single(
        "12,0", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {format_single(0.0 if parsed is None else parsed)}"


show(next_new_text)
show(
    lambda: format_single(
        parse_single("12,0", style=NumberStyles.NUMBER, culture=new_culture("de-DE"))
    )
)
show(lambda: format_single(parse_single("12,0", culture=new_culture("de-DE"))))


def next_extra_text() -> str:
    parsed = try_parse_single(bytes([49, 50, 44, 48]).decode(errors="replace"))
    return f"{parsed is not None} {format_single(0.0 if parsed is None else parsed)}"


show(next_extra_text)


def next_last_text() -> str:
    parsed = try_parse_single(
        bytes([49, 50, 44, 48]).decode(errors="replace"), culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {format_single(0.0 if parsed is None else parsed)}"


show(next_last_text)


def inner_other_text() -> str:
    parsed = try_parse_single(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {format_single(0.0 if parsed is None else parsed)}"


show(inner_other_text)
show(
    lambda: format_single(
        parse_single(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: format_single(
        parse_single(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(2**-126 <= abs(0.75) < math.inf))
show(lambda: str(0 < abs(0.75) < 2**-126))
show(lambda: str(not math.isnan(0.75)))
show(lambda: str(math.frexp(0.75)[0] == 0.5))
show(lambda: format_single(float32(ieee_pow(2, 0.75))))
show(lambda: format_single(float32(ieee_pow(10, 0.75))))
show(lambda: format_single(float32(ieee(math.remainder, 0.75, -2.5))))
show(lambda: format_single(float32(0.75 if -2.5 <= 0.75 or math.isnan(-2.5) else -2.5)))
show(lambda: format_single(float32(0.75 if -2.5 >= 0.75 or math.isnan(-2.5) else -2.5)))
show(lambda: format_single(float32(0.75 if -2.5 < 0.75 else -2.5)))
show(lambda: format_single(float32(0.75 if -2.5 > 0.75 else -2.5)))
show(lambda: format_single(float32(min(max(0.75, -2.5), 3.0))))
show(lambda: format_single(float32(by_magnitude(max, 0.75, -2.5, skips_nan=True))))
show(lambda: format_single(float32(by_magnitude(min, 0.75, -2.5, skips_nan=True))))
show(lambda: format_single(float32(fused_multiply_add(0.75, -2.5, 3.0))))
show(lambda: format_single(float32(fused_multiply_add(0.75, -2.5, 3.0))))
show(lambda: format_single(float32(math.hypot(0.75, -2.5))))
show(lambda: format_single(float32(float32(0.75 * float32(math.pi)) / 180)))
show(lambda: format_single(float32(float32(0.75 * 180) / float32(math.pi))))
show(lambda: format_single(float32(0.75 * float32(1 - 3.0) + float32(-2.5 * 3.0))))
show(lambda: format_single(float32(ieee(math.ldexp, 0.75, 3))))
show(
    lambda: str(
        INT32_MIN
        if 0.75 == 0
        else math.frexp(0.75)[1] - 1 if math.isfinite(0.75) else INT32_MAX
    )
)
show(
    lambda: f"({format_single(float32(ieee(math.sin, 0.75)))}, {format_single(float32(ieee(math.cos, 0.75)))})"
)
show(lambda: format_single(next_float(0.75, 1)))
show(lambda: format_single(next_float(0.75, -1)))
show(lambda: format_single(by_magnitude(max, 0.75, -2.5)))
show(lambda: format_single(by_magnitude(min, 0.75, -2.5)))
show(lambda: format_single(-0.0))
show(lambda: format_single(float32(math.e)))
show(lambda: format_single(float32(math.tau)))
show(lambda: format_single(float(300)))
show(lambda: format_single(float(300)))
show(lambda: format_single(float(300)))
show(lambda: str(TypeCode.SINGLE))
show(lambda: str(compare(0.75, 3.0)))


def inner_next_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(buffer, format_number(0.75, "N1", new_culture("de-DE")))
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(inner_next_text)


def inner_inner_text() -> str:
    buffer = [0] * 64
    count = try_write(buffer, format_number(0.75, "N1", new_culture("de-DE")).encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(inner_inner_text)


def inner_new_text() -> str:
    parsed = try_parse_double("12,0", culture=new_culture("de-DE"))
    return f"{parsed is not None} {format_double(0.0 if parsed is None else parsed)}"


show(inner_new_text)


def inner_extra_text() -> str:
    parsed = try_parse_double(bytes([49, 50, 44, 48]).decode(errors="replace"))
    return f"{parsed is not None} {format_double(0.0 if parsed is None else parsed)}"


show(inner_extra_text)


def inner_last_text() -> str:
    parsed = try_parse_double(
        bytes([49, 50, 44, 48]).decode(errors="replace"), culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {format_double(0.0 if parsed is None else parsed)}"


show(inner_last_text)


def new_other_text() -> str:
    parsed = try_parse_double(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {format_double(0.0 if parsed is None else parsed)}"


show(new_other_text)
show(
    lambda: format_double(
        parse_double(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: format_double(
        parse_double(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(sys.float_info.min <= abs(0.75) < math.inf))
show(lambda: str(0 < abs(0.75) < sys.float_info.min))
show(lambda: str(not math.isnan(0.75)))
show(lambda: str(math.frexp(0.75)[0] == 0.5))
show(lambda: format_double(ieee_pow(2, 0.75)))
show(lambda: format_double(ieee_pow(10, 0.75)))
show(lambda: format_double(ieee(math.remainder, 0.75, -2.5)))
show(lambda: format_double(0.75 if -2.5 <= 0.75 or math.isnan(-2.5) else -2.5))
show(lambda: format_double(0.75 if -2.5 >= 0.75 or math.isnan(-2.5) else -2.5))
show(lambda: format_double(0.75 if -2.5 < 0.75 else -2.5))
show(lambda: format_double(0.75 if -2.5 > 0.75 else -2.5))
show(lambda: format_double(min(max(0.75, -2.5), 3.0)))
show(lambda: format_double(by_magnitude(max, 0.75, -2.5, skips_nan=True)))
show(lambda: format_double(by_magnitude(min, 0.75, -2.5, skips_nan=True)))
show(lambda: format_double(fused_multiply_add(0.75, -2.5, 3.0)))
show(lambda: format_double(fused_multiply_add(0.75, -2.5, 3.0)))
show(lambda: format_double(ieee(math.acos, 0.75) / math.pi))
show(lambda: format_double(ieee(math.asin, 0.75) / math.pi))
show(lambda: format_double(math.atan(0.75) / math.pi))
show(lambda: format_double(math.atan2(0.75, -2.5) / math.pi))
show(lambda: format_double(ieee(math.exp, 0.75) - 1))
show(lambda: format_double(ieee_pow(2, 0.75) - 1))
show(lambda: format_double(ieee_pow(10, 0.75) - 1))
show(lambda: format_double(ieee_log(0.75 + 1)))
show(lambda: format_double(ieee_log(0.75 + 1, math.log2)))
show(lambda: format_double(ieee_log(0.75 + 1, math.log10)))
show(lambda: format_double(ieee(math.ldexp, 0.75, 3)))
show(
    lambda: str(
        INT32_MIN
        if 0.75 == 0
        else math.frexp(0.75)[1] - 1 if math.isfinite(0.75) else INT32_MAX
    )
)
show(
    lambda: f"({format_double(ieee(math.sin, 0.75))}, {format_double(ieee(math.cos, 0.75))})"
)
show(lambda: format_double(math.nextafter(0.75, math.inf)))
show(lambda: format_double(math.nextafter(0.75, -math.inf)))
show(lambda: format_double(by_magnitude(max, 0.75, -2.5)))
show(lambda: format_double(by_magnitude(min, 0.75, -2.5)))
show(lambda: format_double(-0.0))
show(lambda: format_double(float(300)))
show(lambda: format_double(float(300)))
show(lambda: format_double(float(300)))
show(lambda: str(TypeCode.DOUBLE))
