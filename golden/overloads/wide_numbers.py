# One call of each overload that no other golden uses.

import io
import math
import sys
from collections.abc import Callable
from decimal import ROUND_DOWN

from unsharp_support import (
    INT64_MIN,
    UINT64_MAX,
    ArgumentError,
    Decimal96,
    NumberStyles,
    by_magnitude,
    ceil_double,
    checked_abs,
    checked_count,
    checked_int,
    compare,
    decimal_from_float,
    div,
    divide,
    equals,
    error_class,
    float16,
    float32,
    floor_double,
    format_double,
    format_number,
    format_single,
    fused_multiply_add,
    ieee,
    ieee_log,
    ieee_max,
    ieee_min,
    ieee_pow,
    ieee_sqrt,
    int32,
    narrow_int,
    new_culture,
    parse_half,
    parse_int,
    rem,
    rotate_left,
    round_double,
    saturate,
    sign_of,
    to_text,
    trailing_zeros,
    try_parse_half,
    try_parse_int,
    try_write,
    type_name,
    wrap_int,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
sys.set_int_max_str_digits(0)

show(lambda: str(wrap_int(INT64_MIN * 5, "Int128")))
show(lambda: str(narrow_int(-300, "Int128")))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128")))
show(lambda: str(narrow_int(-300, "UInt128")))
show(
    lambda: str(
        compare(wrap_int(INT64_MIN * 5, "Int128"), wrap_int(INT64_MIN * 5, "Int128"))
    )
)
show(lambda: str(compare(wrap_int(INT64_MIN * 5, "Int128"), 90)))
show(
    lambda: str(wrap_int(INT64_MIN * 5, "Int128") == wrap_int(INT64_MIN * 5, "Int128"))
)
show(lambda: str(equals(wrap_int(INT64_MIN * 5, "Int128"), 90)))
show(
    lambda: str(
        int32(hash(wrap_int(INT64_MIN * 5, "Int128")))
        == int32(hash(wrap_int(INT64_MIN * 5, "Int128")))
    )
)
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128")))
show(lambda: format_number(wrap_int(INT64_MIN * 5, "Int128"), "N1", bits=128))
show(
    lambda: format_number(
        wrap_int(INT64_MIN * 5, "Int128"), culture=new_culture("de-DE"), bits=128
    )
)
show(
    lambda: format_number(
        wrap_int(INT64_MIN * 5, "Int128"), "N1", new_culture("de-DE"), bits=128
    )
)


def text() -> str:
    buffer = ["\x00"] * 64
    other_text = format_number(
        wrap_int(INT64_MIN * 5, "Int128"), "N1", new_culture("de-DE"), bits=128
    )
    count = try_write(buffer, other_text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(text)


def text_func() -> str:
    buffer = [0] * 64
    text = format_number(
        wrap_int(INT64_MIN * 5, "Int128"), "N1", new_culture("de-DE"), bits=128
    )
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(text_func)
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") == 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") != 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") < 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") <= 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") > 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") >= 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128")))


def other_text() -> str:
    parsed = try_parse_int("12,0", "Int128")
    return f"{parsed is not None} {parsed or 0}"


show(other_text)


def next_text() -> str:
    parsed = try_parse_int("12,0", "Int128", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(next_text)


def inner_text() -> str:
    parsed = try_parse_int(
        "12,0", "Int128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(inner_text)
show(lambda: str(parse_int("12,0", "Int128")))
show(lambda: str(parse_int("12,0", "Int128", style=NumberStyles.NUMBER)))
show(
    lambda: str(
        parse_int(
            "12,0", "Int128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "Int128", culture=new_culture("de-DE"))))


def new_text() -> str:
    parsed = try_parse_int("12,0", "Int128")
    return f"{parsed is not None} {parsed or 0}"


show(new_text)


def extra_text() -> str:
    parsed = try_parse_int("12,0", "Int128", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(extra_text)


def last_text() -> str:
    parsed = try_parse_int(
        "12,0", "Int128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(last_text)
show(
    lambda: str(
        parse_int(
            "12,0", "Int128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "Int128", culture=new_culture("de-DE"))))


def other_other_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "Int128")
    return f"{parsed is not None} {parsed or 0}"


show(other_other_text)


def other_next_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Int128",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_next_text)


def other_inner_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Int128",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_inner_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Int128",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Int128",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(max(wrap_int(INT64_MIN * 5, "Int128"), 7)))
show(lambda: str(min(wrap_int(INT64_MIN * 5, "Int128"), 7)))


def other_new_text() -> str:
    left = wrap_int(INT64_MIN * 5, "Int128")
    items = (div(left, 7), rem(left, 7))
    return f"({items[0]}, {items[1]})"


show(other_new_text)
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") % 2 == 0))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") % 2 == 1))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") < 0))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") >= 0))
show(lambda: str(checked_int(300, "Int128")))
show(lambda: str(saturate(300, "Int128")))
show(lambda: str(wrap_int(300, "Int128")))
show(lambda: str(-(2**127)))
show(lambda: str(2**127 - 1))
show(lambda: "0")
show(lambda: "1")
show(lambda: "-1")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128") + 7, "Int128")))
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128") - 7, "Int128")))
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128") * 7, "Int128")))
show(lambda: str(wrap_int(-wrap_int(INT64_MIN * 5, "Int128"), "Int128")))


def other_extra_text() -> str:
    it = wrap_int(INT64_MIN * 5, "Int128")
    it = wrap_int(it + 1, "Int128")
    return str(it)


show(other_extra_text)


def other_last_text() -> str:
    it = wrap_int(INT64_MIN * 5, "Int128")
    it = wrap_int(it - 1, "Int128")
    return str(it)


show(other_last_text)
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") & 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") | 7))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") ^ 7))
show(lambda: str(div(wrap_int(INT64_MIN * 5, "Int128"), 7)))
show(lambda: str(rem(wrap_int(INT64_MIN * 5, "Int128"), 7)))
show(lambda: str(~wrap_int(INT64_MIN * 5, "Int128")))
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128") << (65 % 128), "Int128")))
show(lambda: str(wrap_int(INT64_MIN * 5, "Int128") >> (65 % 128)))
show(
    lambda: str(
        wrap_int((wrap_int(INT64_MIN * 5, "Int128") % 2**128) >> (65 % 128), "Int128")
    )
)
show(
    lambda: str(
        wrap_int(
            rotate_left(wrap_int(INT64_MIN * 5, "Int128") % 2**128, 2, 128), "Int128"
        )
    )
)
show(
    lambda: str(
        wrap_int(
            rotate_left(wrap_int(INT64_MIN * 5, "Int128") % 2**128, -2, 128), "Int128"
        )
    )
)
show(lambda: str((wrap_int(INT64_MIN * 5, "Int128") % 2**128).bit_count()))
show(lambda: str(128 - (wrap_int(INT64_MIN * 5, "Int128") % 2**128).bit_length()))
show(lambda: str(trailing_zeros(wrap_int(INT64_MIN * 5, "Int128"), 128)))
show(
    lambda: str(
        (checked_count(wrap_int(INT64_MIN * 5, "Int128"), "value") | 1).bit_length() - 1
    )
)
show(lambda: str(wrap_int((68 << 64) | 7, "Int128")))


def next_other_text() -> str:
    if 7 > 90:
        raise ArgumentError(
            "'" + to_text(7) + "' cannot be greater than " + to_text(90) + "."
        )
    return str(min(max(wrap_int(INT64_MIN * 5, "Int128"), 7), 90))


show(next_other_text)
show(lambda: str(sign_of(wrap_int(INT64_MIN * 5, "Int128"))))
show(
    lambda: str(
        (int128 := wrap_int(INT64_MIN * 5, "Int128")) > 0 and int128.bit_count() == 1
    )
)
show(lambda: "-7")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "SByte")))
show(lambda: "-300")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "Int16")))
show(lambda: "65")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "Int32")))
show(lambda: "-67")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "Int64")))
show(lambda: "7")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "Byte")))
show(lambda: "300")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "UInt16")))
show(lambda: "66")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "UInt32")))
show(lambda: "68")
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "UInt64")))
show(lambda: str(wrap_int(wrap_int(INT64_MIN * 5, "Int128"), "UInt128")))
show(lambda: format_double(float(wrap_int(INT64_MIN * 5, "Int128"))))
show(lambda: str(saturate(0.75, "Int128")))
show(lambda: format_single(float32(wrap_int(INT64_MIN * 5, "Int128"))))
show(lambda: str(saturate(0.75, "Int128")))
show(lambda: f"{Decimal96(wrap_int(INT64_MIN * 5, 'Int128')):zf}")
show(lambda: str(saturate(Decimal96("12.50"), "Int128")))
show(lambda: str(checked_abs(wrap_int(INT64_MIN * 5, "Int128"), "Int128")))
show(lambda: str(by_magnitude(max, wrap_int(INT64_MIN * 5, "Int128"), 7)))
show(lambda: str(by_magnitude(min, wrap_int(INT64_MIN * 5, "Int128"), 7)))
show(
    lambda: str(
        compare(
            wrap_int(UINT64_MAX * 5, "UInt128"), wrap_int(UINT64_MAX * 5, "UInt128")
        )
    )
)
show(lambda: str(compare(wrap_int(UINT64_MAX * 5, "UInt128"), 90)))
show(
    lambda: str(
        wrap_int(UINT64_MAX * 5, "UInt128") == wrap_int(UINT64_MAX * 5, "UInt128")
    )
)
show(lambda: str(equals(wrap_int(UINT64_MAX * 5, "UInt128"), 90)))
show(
    lambda: str(
        int32(hash(wrap_int(UINT64_MAX * 5, "UInt128")))
        == int32(hash(wrap_int(UINT64_MAX * 5, "UInt128")))
    )
)
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128")))
show(lambda: format_number(wrap_int(UINT64_MAX * 5, "UInt128"), "N1", bits=128))
show(
    lambda: format_number(
        wrap_int(UINT64_MAX * 5, "UInt128"), culture=new_culture("de-DE"), bits=128
    )
)
show(
    lambda: format_number(
        wrap_int(UINT64_MAX * 5, "UInt128"), "N1", new_culture("de-DE"), bits=128
    )
)


def next_next_text() -> str:
    buffer = ["\x00"] * 64
    text = format_number(
        wrap_int(UINT64_MAX * 5, "UInt128"), "N1", new_culture("de-DE"), bits=128
    )
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(next_next_text)


def next_inner_text() -> str:
    buffer = [0] * 64
    text = format_number(
        wrap_int(UINT64_MAX * 5, "UInt128"), "N1", new_culture("de-DE"), bits=128
    )
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(next_inner_text)
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") == 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") != 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") < 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") <= 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") > 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") >= 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128")))


def next_new_text() -> str:
    parsed = try_parse_int("12,0", "UInt128")
    return f"{parsed is not None} {parsed or 0}"


show(next_new_text)


def next_extra_text() -> str:
    parsed = try_parse_int("12,0", "UInt128", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(next_extra_text)


def next_last_text() -> str:
    parsed = try_parse_int(
        "12,0", "UInt128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(next_last_text)
show(lambda: str(parse_int("12,0", "UInt128")))
show(lambda: str(parse_int("12,0", "UInt128", style=NumberStyles.NUMBER)))
show(
    lambda: str(
        parse_int(
            "12,0", "UInt128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "UInt128", culture=new_culture("de-DE"))))


def inner_other_text() -> str:
    parsed = try_parse_int("12,0", "UInt128")
    return f"{parsed is not None} {parsed or 0}"


show(inner_other_text)


def inner_next_text() -> str:
    parsed = try_parse_int("12,0", "UInt128", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(inner_next_text)


def inner_inner_text() -> str:
    parsed = try_parse_int(
        "12,0", "UInt128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(inner_inner_text)
show(
    lambda: str(
        parse_int(
            "12,0", "UInt128", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "UInt128", culture=new_culture("de-DE"))))


def inner_new_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "UInt128")
    return f"{parsed is not None} {parsed or 0}"


show(inner_new_text)


def inner_extra_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt128",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(inner_extra_text)


def inner_last_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt128",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(inner_last_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt128",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt128",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(max(wrap_int(UINT64_MAX * 5, "UInt128"), 7)))
show(lambda: str(min(wrap_int(UINT64_MAX * 5, "UInt128"), 7)))


def new_other_text() -> str:
    left = wrap_int(UINT64_MAX * 5, "UInt128")
    items = (div(left, 7), rem(left, 7))
    return f"({items[0]}, {items[1]})"


show(new_other_text)
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") % 2 == 0))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") % 2 == 1))
show(lambda: str(checked_int(300, "UInt128")))
show(lambda: str(saturate(300, "UInt128")))
show(lambda: str(wrap_int(300, "UInt128")))
show(lambda: "0")
show(lambda: str(2**128 - 1))
show(lambda: "0")
show(lambda: "1")
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128") + 7, "UInt128")))
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128") - 7, "UInt128")))
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128") * 7, "UInt128")))
show(lambda: str(wrap_int(-wrap_int(UINT64_MAX * 5, "UInt128"), "UInt128")))


def new_next_text() -> str:
    it = wrap_int(UINT64_MAX * 5, "UInt128")
    it = wrap_int(it + 1, "UInt128")
    return str(it)


show(new_next_text)


def new_inner_text() -> str:
    it = wrap_int(UINT64_MAX * 5, "UInt128")
    it = wrap_int(it - 1, "UInt128")
    return str(it)


show(new_inner_text)
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") & 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") | 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") ^ 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") // 7))
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") % 7))
show(lambda: str(~wrap_int(UINT64_MAX * 5, "UInt128") % 2**128))
show(
    lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128") << (65 % 128), "UInt128"))
)
show(lambda: str(wrap_int(UINT64_MAX * 5, "UInt128") >> (65 % 128)))
show(
    lambda: str(
        wrap_int(
            (wrap_int(UINT64_MAX * 5, "UInt128") % 2**128) >> (65 % 128), "UInt128"
        )
    )
)
show(
    lambda: str(
        wrap_int(
            rotate_left(wrap_int(UINT64_MAX * 5, "UInt128") % 2**128, 2, 128), "UInt128"
        )
    )
)
show(
    lambda: str(
        wrap_int(
            rotate_left(wrap_int(UINT64_MAX * 5, "UInt128") % 2**128, -2, 128),
            "UInt128",
        )
    )
)
show(lambda: str((wrap_int(UINT64_MAX * 5, "UInt128") % 2**128).bit_count()))
show(lambda: str(128 - (wrap_int(UINT64_MAX * 5, "UInt128") % 2**128).bit_length()))
show(lambda: str(trailing_zeros(wrap_int(UINT64_MAX * 5, "UInt128"), 128)))
show(
    lambda: str(
        (checked_count(wrap_int(UINT64_MAX * 5, "UInt128"), "value") | 1).bit_length()
        - 1
    )
)
show(lambda: str(wrap_int((68 << 64) | 7, "UInt128")))


def new_new_text() -> str:
    if 7 > 90:
        raise ArgumentError(
            "'" + to_text(7) + "' cannot be greater than " + to_text(90) + "."
        )
    return str(min(max(wrap_int(UINT64_MAX * 5, "UInt128"), 7), 90))


show(new_new_text)
show(lambda: str(sign_of(wrap_int(UINT64_MAX * 5, "UInt128"))))
show(
    lambda: str(
        (u_int128 := wrap_int(UINT64_MAX * 5, "UInt128")) > 0
        and u_int128.bit_count() == 1
    )
)
show(lambda: str(wrap_int(-7, "UInt128")))
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "SByte")))
show(lambda: str(wrap_int(-300, "UInt128")))
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "Int16")))
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "Int32")))
show(lambda: str(wrap_int(-67, "UInt128")))
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "Int64")))
show(lambda: "7")
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "Byte")))
show(lambda: "300")
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "UInt16")))
show(lambda: "66")
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "UInt32")))
show(lambda: "68")
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "UInt64")))
show(lambda: str(wrap_int(wrap_int(UINT64_MAX * 5, "UInt128"), "Int128")))
show(lambda: format_double(float(wrap_int(UINT64_MAX * 5, "UInt128"))))
show(lambda: str(saturate(0.75, "UInt128")))
show(lambda: format_single(float32(wrap_int(UINT64_MAX * 5, "UInt128"))))
show(lambda: str(saturate(0.75, "UInt128")))
show(lambda: f"{Decimal96(wrap_int(UINT64_MAX * 5, 'UInt128')):zf}")
show(lambda: str(saturate(Decimal96("12.50"), "UInt128")))
show(lambda: str(compare(float16(0.75), float16(0.75))))
show(lambda: str(compare(float16(0.75), float16(3))))
show(lambda: str(float16(0.75) == float16(0.75)))
show(lambda: str(equals(float16(0.75), float16(3))))
show(lambda: str(int32(hash(float16(0.75))) == int32(hash(float16(0.75)))))
show(lambda: format_number(float16(0.75), bits=16))
show(lambda: format_number(float16(0.75), "N1", bits=16))
show(lambda: format_number(float16(0.75), culture=new_culture("de-DE"), bits=16))
show(lambda: format_number(float16(0.75), "N1", new_culture("de-DE"), bits=16))


def new_extra_text() -> str:
    buffer = ["\x00"] * 64
    text = format_number(float16(0.75), "N1", new_culture("de-DE"), bits=16)
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(new_extra_text)


def new_last_text() -> str:
    buffer = [0] * 64
    text = format_number(float16(0.75), "N1", new_culture("de-DE"), bits=16)
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(new_last_text)
show(lambda: str(float16(0.75) == float16(-2.5)))
show(lambda: str(float16(0.75) != float16(-2.5)))
show(lambda: str(float16(0.75) < float16(-2.5)))
show(lambda: str(float16(0.75) <= float16(-2.5)))
show(lambda: str(float16(0.75) > float16(-2.5)))
show(lambda: str(float16(0.75) >= float16(-2.5)))
show(lambda: format_number(float16(0.75), bits=16))


def extra_other_text() -> str:
    parsed = try_parse_half("12,0")
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(extra_other_text)


def extra_next_text() -> str:
    parsed = try_parse_half("12,0", culture=new_culture("de-DE"))
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(extra_next_text)


def extra_inner_text() -> str:
    parsed = try_parse_half(
        "12,0", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(extra_inner_text)
show(lambda: format_number(parse_half("12,0"), bits=16))
show(lambda: format_number(parse_half("12,0", style=NumberStyles.NUMBER), bits=16))
show(
    lambda: format_number(
        parse_half("12,0", style=NumberStyles.NUMBER, culture=new_culture("de-DE")),
        bits=16,
    )
)
show(lambda: format_number(parse_half("12,0", culture=new_culture("de-DE")), bits=16))


def extra_new_text() -> str:
    parsed = try_parse_half("12,0")
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(extra_new_text)


def extra_extra_text() -> str:
    parsed = try_parse_half("12,0", culture=new_culture("de-DE"))
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(extra_extra_text)


def extra_last_text() -> str:
    parsed = try_parse_half(
        "12,0", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(extra_last_text)
show(
    lambda: format_number(
        parse_half("12,0", style=NumberStyles.NUMBER, culture=new_culture("de-DE")),
        bits=16,
    )
)
show(lambda: format_number(parse_half("12,0", culture=new_culture("de-DE")), bits=16))


def last_other_text() -> str:
    parsed = try_parse_half(bytes([49, 50, 44, 48]).decode(errors="replace"))
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(last_other_text)


def last_next_text() -> str:
    parsed = try_parse_half(
        bytes([49, 50, 44, 48]).decode(errors="replace"), culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(last_next_text)


def last_inner_text() -> str:
    parsed = try_parse_half(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {format_number(parsed or 0.0, bits=16)}"


show(last_inner_text)
show(
    lambda: format_number(
        parse_half(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        ),
        bits=16,
    )
)
show(
    lambda: format_number(
        parse_half(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            culture=new_culture("de-DE"),
        ),
        bits=16,
    )
)
show(lambda: str(2**-14 <= abs(float16(0.75)) < math.inf))
show(lambda: str(0 < abs(float16(0.75)) < 2**-14))
show(lambda: str(not math.isnan(float16(0.75))))
show(lambda: str(math.frexp(float16(0.75))[0] == 0.5))
show(lambda: format_number(float16(ieee_pow(2, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee_pow(10, float16(0.75))), bits=16))
show(
    lambda: format_number(
        float16(ieee(math.remainder, float16(0.75), float16(-2.5))), bits=16
    )
)


def last_new_text() -> str:
    x = float16(0.75)
    y = float16(-2.5)
    return format_number(float16(x if x >= y or math.isnan(y) else y), bits=16)


show(last_new_text)


def last_extra_text() -> str:
    x = float16(0.75)
    y = float16(-2.5)
    return format_number(float16(x if x <= y or math.isnan(y) else y), bits=16)


show(last_extra_text)


def last_last_text() -> str:
    x = float16(0.75)
    y = float16(-2.5)
    return format_number(float16(x if x > y else y), bits=16)


show(last_last_text)


def other_other_other_text() -> str:
    x = float16(0.75)
    y = float16(-2.5)
    return format_number(float16(x if x < y else y), bits=16)


show(other_other_other_text)
show(
    lambda: format_number(
        float16(by_magnitude(max, float16(0.75), float16(-2.5), skips_nan=True)),
        bits=16,
    )
)
show(
    lambda: format_number(
        float16(by_magnitude(min, float16(0.75), float16(-2.5), skips_nan=True)),
        bits=16,
    )
)
show(
    lambda: format_number(
        float16(fused_multiply_add(float16(0.75), float16(-2.5), float16(3))), bits=16
    )
)
show(
    lambda: format_number(
        float16(fused_multiply_add(float16(0.75), float16(-2.5), float16(3))), bits=16
    )
)
show(lambda: format_number(by_magnitude(max, float16(0.75), float16(-2.5)), bits=16))
show(lambda: format_number(by_magnitude(min, float16(0.75), float16(-2.5)), bits=16))
show(lambda: format_number(-65504.0, bits=16))
show(lambda: format_number(65504.0, bits=16))
show(lambda: format_number(2.0**-24, bits=16))
show(lambda: format_number(math.nan, bits=16))
show(lambda: format_number(math.inf, bits=16))
show(lambda: format_number(-math.inf, bits=16))
show(lambda: format_number(0.0, bits=16))
show(lambda: format_number(-0.0, bits=16))
show(lambda: format_number(1.0, bits=16))
show(lambda: format_number(-1.0, bits=16))
show(lambda: format_number(float16(math.pi), bits=16))
show(lambda: format_number(float16(math.e), bits=16))
show(lambda: format_number(float16(math.tau), bits=16))
show(lambda: str(math.isnan(float16(0.75))))
show(lambda: str(math.isfinite(float16(0.75))))
show(lambda: str(math.isinf(float16(0.75))))
show(lambda: str(float16(0.75) == math.inf))
show(lambda: str(float16(0.75) == -math.inf))
show(lambda: str(math.isnan(half := float16(0.75)) or math.copysign(1, half) < 0))
show(lambda: str(float16(0.75).is_integer()))
show(lambda: str(not math.isnan(half := float16(0.75)) and math.copysign(1, half) > 0))
show(lambda: str(float16(0.75) % 2 == 0))
show(lambda: str(abs(float16(0.75)) % 2 == 1))
show(lambda: format_number(float16(float16(0.75) + float16(-2.5)), bits=16))
show(lambda: format_number(float16(float16(0.75) - float16(-2.5)), bits=16))
show(lambda: format_number(float16(float16(0.75) * float16(-2.5)), bits=16))
show(lambda: format_number(float16(divide(float16(0.75), float16(-2.5))), bits=16))
show(
    lambda: format_number(
        float16(ieee(math.fmod, float16(0.75), float16(-2.5))), bits=16
    )
)
show(lambda: format_number(float16(-float16(0.75)), bits=16))


def other_other_next_text() -> str:
    it = float16(0.75)
    it = float16(it + 1)
    return format_number(it, bits=16)


show(other_other_next_text)


def other_other_inner_text() -> str:
    it = float16(0.75)
    it = float16(it - 1)
    return format_number(it, bits=16)


show(other_other_inner_text)
show(lambda: format_number(float16(abs(float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee_max(float16(0.75), float16(-2.5))), bits=16))
show(lambda: format_number(float16(ieee_min(float16(0.75), float16(-2.5))), bits=16))
show(lambda: format_number(float16(ieee_pow(float16(0.75), float16(-2.5))), bits=16))
show(lambda: format_number(float16(ieee_sqrt(float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee_log(float16(0.75))), bits=16))
show(lambda: format_number(float16(round(float16(0.75), 0)), bits=16))
show(lambda: format_number(float16(floor_double(float16(0.75))), bits=16))
show(lambda: format_number(float16(ceil_double(float16(0.75))), bits=16))
show(
    lambda: format_number(float16(round_double(float16(0.75), 0, ROUND_DOWN)), bits=16)
)
show(lambda: format_number(float16(ieee(math.sin, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.cos, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.tan, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.asin, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.acos, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.atan, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.sinh, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.cosh, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.tanh, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.asinh, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.acosh, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.atanh, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.cbrt, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee(math.exp, float16(0.75))), bits=16))
show(lambda: format_number(float16(ieee_log(float16(0.75), math.log2)), bits=16))
show(lambda: format_number(float16(ieee_log(float16(0.75), math.log10)), bits=16))
show(lambda: format_number(float16(math.atan2(float16(0.75), float16(-2.5))), bits=16))
show(lambda: format_number(float16(math.hypot(float16(0.75), float16(-2.5))), bits=16))
show(
    lambda: format_number(float16(math.copysign(float16(0.75), float16(-2.5))), bits=16)
)
show(lambda: format_number(float16(-7), bits=16))
show(lambda: str(wrap_int(saturate(float16(0.75), "Int32"), "SByte")))
show(lambda: format_number(float16(-300), bits=16))
show(lambda: str(wrap_int(saturate(float16(0.75), "Int32"), "Int16")))
show(lambda: format_number(float16(65), bits=16))
show(lambda: str(saturate(float16(0.75), "Int32")))
show(lambda: format_number(float16(-67), bits=16))
show(lambda: str(saturate(float16(0.75), "Int64")))
show(lambda: format_number(float16(7), bits=16))
show(lambda: str(wrap_int(saturate(float16(0.75), "Int32"), "Byte")))
show(lambda: format_number(float16(300), bits=16))
show(lambda: str(wrap_int(saturate(float16(0.75), "Int32"), "UInt16")))
show(lambda: format_number(float16(66), bits=16))
show(lambda: str(saturate(float16(0.75), "UInt32")))
show(lambda: format_number(float16(68), bits=16))
show(lambda: str(saturate(float16(0.75), "UInt64")))
show(lambda: format_number(float16(0.75), bits=16))
show(lambda: format_single(float16(0.75)))
show(lambda: format_number(float16(0.75), bits=16))
show(lambda: format_double(float16(0.75)))
show(lambda: str(sign_of(float16(0.75))))
show(lambda: format_number(float16(Decimal96("12.50")), bits=16))
show(lambda: f"{Decimal96(decimal_from_float(float16(0.75), 7)):zf}")
