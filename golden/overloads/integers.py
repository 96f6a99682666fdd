# One call of each overload that no other golden uses.

import io
import sys
from collections.abc import Callable

from unsharp_support import (
    NumberStyles,
    TypeCode,
    by_magnitude,
    checked_count,
    checked_int,
    compare,
    div,
    error_class,
    format_number,
    int8,
    int16,
    int64,
    new_culture,
    parse_bool,
    parse_int,
    rem,
    rotate_left,
    saturate,
    sign_of,
    trailing_zeros,
    try_parse_bool,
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

show(lambda: str(compare(True, False)))
show(lambda: str(True))
show(lambda: str(parse_bool(" true")))


def text() -> str:
    parsed = try_parse_bool(" true")
    return f"{parsed is not None} {parsed or False}"


show(text)
show(lambda: str(TypeCode.BOOLEAN))
show(lambda: str(max(-7, 3)))
show(lambda: str(min(-7, 3)))
show(lambda: str(min(max(-7, 3), 9)))
show(lambda: str(abs(-7)))
show(lambda: str(sign_of(-7)))
show(lambda: str((div(-7, 3), rem(-7, 3))))
show(lambda: str(-7 % 2 == 0))
show(lambda: str(-7 % 2 == 1))
show(lambda: str(-7 < 0))
show(lambda: str(-7 >= 0))
show(lambda: str(-7 - 9))


def text_func() -> str:
    buffer = ["\x00"] * 64
    text = format_number(-7, "N1", new_culture("de-DE"), bits=8)
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(text_func)


def other_text() -> str:
    buffer = [0] * 64
    text = format_number(-7, "N1", new_culture("de-DE"), bits=8)
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(other_text)


def next_text() -> str:
    parsed = try_parse_int("12,0", "SByte")
    return f"{parsed is not None} {parsed or 0}"


show(next_text)


def inner_text() -> str:
    parsed = try_parse_int("12,0", "SByte", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(inner_text)


def new_text() -> str:
    parsed = try_parse_int(
        "12,0", "SByte", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(new_text)
show(
    lambda: str(
        parse_int(
            "12,0", "SByte", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "SByte", culture=new_culture("de-DE"))))


def extra_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "SByte")
    return f"{parsed is not None} {parsed or 0}"


show(extra_text)


def last_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "SByte",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(last_text)


def other_other_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "SByte",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_other_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "SByte",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "SByte",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(by_magnitude(max, -7, 3)))
show(lambda: str(by_magnitude(min, -7, 3)))
show(lambda: str(-abs(-7) if 3 < 0 else abs(-7)))
show(lambda: str(checked_int(300, "SByte")))
show(lambda: str(saturate(300, "SByte")))
show(lambda: str(wrap_int(300, "SByte")))
show(lambda: str((-7 % 2**8).bit_count()))
show(lambda: str(8 - (-7 % 2**8).bit_length()))
show(lambda: str(trailing_zeros(-7, 8)))
show(lambda: str((checked_count(-7, "value") | 1).bit_length() - 1))
show(lambda: str(-7 > 0 and (-7).bit_count() == 1))
show(lambda: str(int8(rotate_left(-7 % 2**8, 65, 8))))
show(lambda: str(int8(rotate_left(-7 % 2**8, -65, 8))))
show(lambda: str(TypeCode.S_BYTE))
show(lambda: str(max(-300, 7)))
show(lambda: str(min(-300, 7)))
show(lambda: str(min(max(-300, 7), 9)))
show(lambda: str(abs(-300)))
show(lambda: str(sign_of(-300)))
show(lambda: str((div(-300, 7), rem(-300, 7))))
show(lambda: str(-300 % 2 == 0))
show(lambda: str(-300 % 2 == 1))
show(lambda: str(-300 < 0))
show(lambda: str(-300 >= 0))
show(lambda: str(-300 - 9))


def other_next_text() -> str:
    buffer = ["\x00"] * 64
    text = format_number(-300, "N1", new_culture("de-DE"), bits=16)
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(other_next_text)


def other_inner_text() -> str:
    buffer = [0] * 64
    text = format_number(-300, "N1", new_culture("de-DE"), bits=16)
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(other_inner_text)


def other_new_text() -> str:
    parsed = try_parse_int("12,0", "Int16")
    return f"{parsed is not None} {parsed or 0}"


show(other_new_text)


def other_extra_text() -> str:
    parsed = try_parse_int("12,0", "Int16", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(other_extra_text)


def other_last_text() -> str:
    parsed = try_parse_int(
        "12,0", "Int16", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_last_text)
show(
    lambda: str(
        parse_int(
            "12,0", "Int16", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "Int16", culture=new_culture("de-DE"))))


def next_other_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "Int16")
    return f"{parsed is not None} {parsed or 0}"


show(next_other_text)


def next_next_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Int16",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(next_next_text)


def next_inner_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Int16",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(next_inner_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Int16",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Int16",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(by_magnitude(max, -300, 7)))
show(lambda: str(by_magnitude(min, -300, 7)))
show(lambda: str(-abs(-300) if 7 < 0 else abs(-300)))
show(lambda: "300")
show(lambda: str(saturate(300, "Int16")))
show(lambda: str(wrap_int(300, "Int16")))
show(lambda: str((-300 % 2**16).bit_count()))
show(lambda: str(16 - (-300 % 2**16).bit_length()))
show(lambda: str(trailing_zeros(-300, 16)))
show(lambda: str((checked_count(-300, "value") | 1).bit_length() - 1))
show(lambda: str(-300 > 0 and (-300).bit_count() == 1))
show(lambda: str(int16(rotate_left(-300 % 2**16, 65, 16))))
show(lambda: str(int16(rotate_left(-300 % 2**16, -65, 16))))
show(lambda: str(TypeCode.INT16))
show(lambda: str(compare(65, 90)))


def next_new_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(buffer, format_number(65, "N1", new_culture("de-DE")))
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(next_new_text)


def next_extra_text() -> str:
    buffer = [0] * 64
    count = try_write(buffer, format_number(65, "N1", new_culture("de-DE")).encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(next_extra_text)


def next_last_text() -> str:
    parsed = try_parse_int("12,0", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(next_last_text)


def inner_other_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"))
    return f"{parsed is not None} {parsed or 0}"


show(inner_other_text)


def inner_next_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"), culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(inner_next_text)


def inner_inner_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(inner_inner_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(by_magnitude(max, 65, 7)))
show(lambda: str(by_magnitude(min, 65, 7)))
show(lambda: str(-abs(65) if 7 < 0 else abs(65)))
show(lambda: str(65 * 7))
show(lambda: str(saturate(300, "Int32")))
show(lambda: str(wrap_int(300, "Int32")))
show(lambda: str(TypeCode.INT32))
show(lambda: str(compare(-67, 90)))


def inner_new_text() -> str:
    buffer = ["\x00"] * 64
    text = format_number(-67, "N1", new_culture("de-DE"), bits=64)
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(inner_new_text)


def inner_extra_text() -> str:
    buffer = [0] * 64
    text = format_number(-67, "N1", new_culture("de-DE"), bits=64)
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(inner_extra_text)


def inner_last_text() -> str:
    parsed = try_parse_int("12,0", "Int64", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(inner_last_text)


def new_other_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "Int64")
    return f"{parsed is not None} {parsed or 0}"


show(new_other_text)


def new_next_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Int64",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(new_next_text)


def new_inner_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Int64",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(new_inner_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Int64",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Int64",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(by_magnitude(max, -67, 7)))
show(lambda: str(by_magnitude(min, -67, 7)))
show(lambda: str(-abs(-67) if 7 < 0 else abs(-67)))
show(lambda: str(-67 * 7))
show(lambda: "300")
show(lambda: str(saturate(300, "Int64")))
show(lambda: str(wrap_int(300, "Int64")))
show(lambda: str(int64(rotate_left(-67 % 2**64, 65, 64))))
show(lambda: str(int64(rotate_left(-67 % 2**64, -65, 64))))
show(lambda: str(TypeCode.INT64))
show(lambda: str(max(7, 3)))
show(lambda: str(min(7, 3)))
show(lambda: str(min(max(7, 3), 9)))
show(lambda: str(divmod(7, 3)))
show(lambda: str(7 % 2 == 0))
show(lambda: str(7 % 2 == 1))
show(lambda: str(7 - 9))


def new_new_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(buffer, format_number(7, "N1", new_culture("de-DE")))
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(new_new_text)


def new_extra_text() -> str:
    buffer = [0] * 64
    count = try_write(buffer, format_number(7, "N1", new_culture("de-DE")).encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(new_extra_text)


def new_last_text() -> str:
    parsed = try_parse_int("12,0", "Byte")
    return f"{parsed is not None} {parsed or 0}"


show(new_last_text)


def extra_other_text() -> str:
    parsed = try_parse_int("12,0", "Byte", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(extra_other_text)


def extra_next_text() -> str:
    parsed = try_parse_int(
        "12,0", "Byte", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(extra_next_text)
show(
    lambda: str(
        parse_int(
            "12,0", "Byte", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "Byte", culture=new_culture("de-DE"))))


def extra_inner_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "Byte")
    return f"{parsed is not None} {parsed or 0}"


show(extra_inner_text)


def extra_new_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Byte",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(extra_new_text)


def extra_extra_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "Byte",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(extra_extra_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Byte",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "Byte",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(int(7 > 0)))
show(lambda: str(checked_int(300, "Byte")))
show(lambda: str(saturate(300, "Byte")))
show(lambda: str(wrap_int(300, "Byte")))
show(lambda: str(rotate_left(7, 65, 8)))
show(lambda: str(rotate_left(7, -65, 8)))
show(lambda: str(TypeCode.BYTE))
show(lambda: str(max(300, 7)))
show(lambda: str(min(300, 7)))
show(lambda: str(min(max(300, 7), 900)))
show(lambda: str(divmod(300, 7)))
show(lambda: str(300 % 2 == 0))
show(lambda: str(300 % 2 == 1))
show(lambda: str(300 - 900))


def extra_last_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(buffer, format_number(300, "N1", new_culture("de-DE")))
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(extra_last_text)


def last_other_text() -> str:
    buffer = [0] * 64
    count = try_write(buffer, format_number(300, "N1", new_culture("de-DE")).encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(last_other_text)


def last_next_text() -> str:
    parsed = try_parse_int("12,0", "UInt16")
    return f"{parsed is not None} {parsed or 0}"


show(last_next_text)


def last_inner_text() -> str:
    parsed = try_parse_int("12,0", "UInt16", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(last_inner_text)


def last_new_text() -> str:
    parsed = try_parse_int(
        "12,0", "UInt16", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(last_new_text)
show(
    lambda: str(
        parse_int(
            "12,0", "UInt16", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "UInt16", culture=new_culture("de-DE"))))


def last_extra_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "UInt16")
    return f"{parsed is not None} {parsed or 0}"


show(last_extra_text)


def last_last_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt16",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(last_last_text)


def other_other_other_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt16",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_other_other_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt16",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt16",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(int(300 > 0)))
show(lambda: "300")
show(lambda: str(saturate(300, "UInt16")))
show(lambda: str(wrap_int(300, "UInt16")))
show(lambda: str((300).bit_count()))
show(lambda: str(16 - (300).bit_length()))
show(lambda: str(trailing_zeros(300, 16)))
show(lambda: str((300 | 1).bit_length() - 1))
show(lambda: str(300 > 0 and (300).bit_count() == 1))
show(lambda: str(rotate_left(300, 65, 16)))
show(lambda: str(rotate_left(300, -65, 16)))
show(lambda: str(TypeCode.U_INT16))
show(lambda: str(max(66, 7)))
show(lambda: str(min(66, 7)))
show(lambda: str(min(max(66, 7), 90)))
show(lambda: str(divmod(66, 7)))
show(lambda: str(66 % 2 == 0))
show(lambda: str(66 % 2 == 1))
show(lambda: str(compare(66, 90)))


def other_other_next_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(buffer, format_number(66, "N1", new_culture("de-DE")))
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(other_other_next_text)


def other_other_inner_text() -> str:
    buffer = [0] * 64
    count = try_write(buffer, format_number(66, "N1", new_culture("de-DE")).encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(other_other_inner_text)


def other_other_new_text() -> str:
    parsed = try_parse_int("12,0", "UInt32")
    return f"{parsed is not None} {parsed or 0}"


show(other_other_new_text)


def other_other_extra_text() -> str:
    parsed = try_parse_int("12,0", "UInt32", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(other_other_extra_text)


def other_other_last_text() -> str:
    parsed = try_parse_int(
        "12,0", "UInt32", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_other_last_text)
show(
    lambda: str(
        parse_int(
            "12,0", "UInt32", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "UInt32", culture=new_culture("de-DE"))))


def other_next_other_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "UInt32")
    return f"{parsed is not None} {parsed or 0}"


show(other_next_other_text)


def other_next_next_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt32",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_next_next_text)


def other_next_inner_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt32",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_next_inner_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt32",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt32",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(int(66 > 0)))
show(lambda: str(66 * 7))
show(lambda: "300")
show(lambda: str(saturate(300, "UInt32")))
show(lambda: str(wrap_int(300, "UInt32")))
show(lambda: str(TypeCode.U_INT32))
show(lambda: str(max(68, 7)))
show(lambda: str(min(68, 7)))
show(lambda: str(min(max(68, 7), 90)))
show(lambda: str(divmod(68, 7)))
show(lambda: str(68 % 2 == 0))
show(lambda: str(68 % 2 == 1))
show(lambda: str(compare(68, 90)))


def other_next_new_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(buffer, format_number(68, "N1", new_culture("de-DE")))
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(other_next_new_text)


def other_next_extra_text() -> str:
    buffer = [0] * 64
    count = try_write(buffer, format_number(68, "N1", new_culture("de-DE")).encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(other_next_extra_text)


def other_next_last_text() -> str:
    parsed = try_parse_int("12,0", "UInt64")
    return f"{parsed is not None} {parsed or 0}"


show(other_next_last_text)


def other_inner_other_text() -> str:
    parsed = try_parse_int("12,0", "UInt64", culture=new_culture("de-DE"))
    return f"{parsed is not None} {parsed or 0}"


show(other_inner_other_text)


def other_inner_next_text() -> str:
    parsed = try_parse_int(
        "12,0", "UInt64", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_inner_next_text)
show(
    lambda: str(
        parse_int(
            "12,0", "UInt64", style=NumberStyles.NUMBER, culture=new_culture("de-DE")
        )
    )
)
show(lambda: str(parse_int("12,0", "UInt64", culture=new_culture("de-DE"))))


def other_inner_inner_text() -> str:
    parsed = try_parse_int(bytes([49, 50, 44, 48]).decode(errors="replace"), "UInt64")
    return f"{parsed is not None} {parsed or 0}"


show(other_inner_inner_text)


def other_inner_new_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt64",
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_inner_new_text)


def other_inner_extra_text() -> str:
    parsed = try_parse_int(
        bytes([49, 50, 44, 48]).decode(errors="replace"),
        "UInt64",
        style=NumberStyles.NUMBER,
        culture=new_culture("de-DE"),
    )
    return f"{parsed is not None} {parsed or 0}"


show(other_inner_extra_text)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt64",
            style=NumberStyles.NUMBER,
            culture=new_culture("de-DE"),
        )
    )
)
show(
    lambda: str(
        parse_int(
            bytes([49, 50, 44, 48]).decode(errors="replace"),
            "UInt64",
            culture=new_culture("de-DE"),
        )
    )
)
show(lambda: str(int(68 > 0)))
show(lambda: str(68 * 7))
show(lambda: "300")
show(lambda: str(saturate(300, "UInt64")))
show(lambda: str(wrap_int(300, "UInt64")))
show(lambda: str(rotate_left(68, 65, 64)))
show(lambda: str(rotate_left(68, -65, 64)))
show(lambda: str(TypeCode.U_INT64))
