# One call of each overload that no other golden uses.

import io
import struct
import sys
import uuid
from collections.abc import Callable
from copy import copy
from datetime import UTC, datetime

from unsharp_support import (
    INT64_MIN,
    UINT64_MAX,
    Char,
    Decimal96,
    NumberStyles,
    OpenEnum,
    Single,
    TypeCode,
    Version,
    add_amount,
    change_type,
    code_of,
    compare_objects,
    error_class,
    flags_text,
    float16,
    format_date,
    format_double,
    format_guid,
    format_number,
    format_single,
    from_base64,
    from_hex,
    guid_at,
    guid_from_bytes,
    guid_from_parts,
    int16,
    narrow_int,
    new_culture,
    pack_real,
    parse_bool,
    parse_guid,
    parse_int,
    part_of,
    single_char,
    substring,
    to_base64,
    to_bool,
    to_char,
    to_date,
    to_decimal,
    to_double,
    to_integer,
    to_single,
    to_string,
    to_text,
    try_from_base64,
    try_parse_guid,
    try_write,
    type_name,
    unpack_at,
    wrap_int,
    write_at,
)


class Base64FormattingOptions(OpenEnum):
    NONE = 0
    INSERT_LINE_BREAKS = 1

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")


def text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<?', True)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(text)


def text_func() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<h', -300)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(text_func)


def other_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<H', 300)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_text)


def next_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<i', 65)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(next_text)


def inner_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<I', 66)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(inner_text)


def new_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<q', -67)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(new_text)


def extra_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<Q', 68)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(extra_text)


def last_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, pack_real('<f', 0.75)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(last_text)


def other_other_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, pack_real('<d', 0.75)) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_other_text)
show(lambda: "|".join(map(str, pack_real("<e", float16(0.75)))))


def other_next_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, pack_real('<e', float16(0.75))) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_next_text)
show(
    lambda: format_number(
        unpack_at("<e", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 2),
        bits=16,
    )
)
show(
    lambda: format_number(
        unpack_at("<e", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 0),
        bits=16,
    )
)


def other_inner_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, struct.pack('<H', ord('e'))) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_inner_text)
show(
    lambda: chr(
        unpack_at("<H", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 0)
    )
)
show(
    lambda: "|".join(
        map(str, wrap_int(INT64_MIN * 5, "Int128").to_bytes(16, "little", signed=True))
    )
)
show(
    lambda: str(
        int.from_bytes(
            unpack_at(
                "16s", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 2
            ),
            "little",
            signed=True,
        )
    )
)
show(
    lambda: "|".join(
        map(str, wrap_int(UINT64_MAX * 5, "UInt128").to_bytes(16, "little"))
    )
)
show(
    lambda: str(
        int.from_bytes(
            unpack_at(
                "16s", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 2
            ),
            "little",
        )
    )
)
show(lambda: format_double(struct.unpack("<d", struct.pack("<Q", 68))[0]))
show(lambda: format_single(struct.unpack("<f", struct.pack("<I", 66))[0]))
show(lambda: str(struct.unpack("<h", pack_real("<e", float16(0.75)))[0]))
show(lambda: format_number(struct.unpack("<e", struct.pack("<h", -300))[0], bits=16))
show(lambda: str(struct.unpack("<H", pack_real("<e", float16(0.75)))[0]))
show(lambda: format_number(struct.unpack("<e", struct.pack("<H", 300))[0], bits=16))
show(
    lambda: format_single(
        struct.unpack_from(
            ">f", bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])
        )[0]
    )
)


def other_new_text() -> str:
    buffer = [0] * 64
    buffer[:4] = struct.pack(">f", 0.75)
    return ",".join(str(b) for b in buffer if b != 0)


show(other_new_text)
show(
    lambda: format_single(
        struct.unpack_from(
            "<f", bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])
        )[0]
    )
)


def other_extra_text() -> str:
    buffer = [0] * 64
    buffer[:4] = struct.pack("<f", 0.75)
    return ",".join(str(b) for b in buffer if b != 0)


show(other_extra_text)
show(
    lambda: format_double(
        struct.unpack_from(
            ">d", bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])
        )[0]
    )
)


def other_last_text() -> str:
    buffer = [0] * 64
    buffer[:8] = struct.pack(">d", 0.75)
    return ",".join(str(b) for b in buffer if b != 0)


show(other_last_text)
show(
    lambda: format_double(
        struct.unpack_from(
            "<d", bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])
        )[0]
    )
)


def next_other_text() -> str:
    buffer = [0] * 64
    buffer[:8] = struct.pack("<d", 0.75)
    return ",".join(str(b) for b in buffer if b != 0)


show(next_other_text)
show(lambda: "-7")
show(lambda: str(narrow_int(-300, "SByte")))
show(lambda: "7")
show(lambda: str(narrow_int(300, "SByte")))
show(lambda: "66")
show(lambda: str(to_integer(0.75, "SByte")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9), "SByte")))
show(lambda: str(parse_int("7", "SByte", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "SByte", culture=new_culture("de-DE"))))
show(lambda: "-7")
show(lambda: "-300")
show(lambda: "7")
show(lambda: "300")
show(lambda: "66")
show(lambda: str(to_integer(0.75, "Int16")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9), "Int16")))
show(lambda: str(parse_int("7", "Int16", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "Int16", culture=new_culture("de-DE"))))
show(lambda: "-7")
show(lambda: "-300")
show(lambda: "7")
show(lambda: "300")
show(lambda: "66")
show(lambda: str(to_integer(0.75, "Int32")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: str(to_integer(65, culture=new_culture("de-DE"))))
show(lambda: "-7")
show(lambda: "-300")
show(lambda: "7")
show(lambda: "300")
show(lambda: "66")
show(lambda: str(to_integer(0.75, "Int64")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9), "Int64")))
show(lambda: str(to_integer(65, "Int64", culture=new_culture("de-DE"))))
show(lambda: str(narrow_int(-7, "Byte")))
show(lambda: str(narrow_int(-300, "Byte")))
show(lambda: "7")
show(lambda: str(narrow_int(300, "Byte")))
show(lambda: "66")
show(lambda: str(to_integer(0.75, "Byte")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9), "Byte")))
show(lambda: str(parse_int("7", "Byte", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "Byte", culture=new_culture("de-DE"))))
show(lambda: str(narrow_int(-7, "UInt16")))
show(lambda: str(narrow_int(-300, "UInt16")))
show(lambda: "7")
show(lambda: "300")
show(lambda: "66")
show(lambda: str(to_integer(0.75, "UInt16")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9), "UInt16")))
show(lambda: str(parse_int("7", "UInt16", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "UInt16", culture=new_culture("de-DE"))))
show(lambda: str(narrow_int(-7, "UInt32")))
show(lambda: str(narrow_int(-300, "UInt32")))
show(lambda: "7")
show(lambda: "300")
show(lambda: "66")
show(lambda: str(to_integer(0.75, "UInt32")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9), "UInt32")))
show(lambda: str(parse_int("7", "UInt32", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "UInt32", culture=new_culture("de-DE"))))
show(lambda: str(narrow_int(-7, "UInt64")))
show(lambda: str(narrow_int(-300, "UInt64")))
show(lambda: "7")
show(lambda: "300")
show(lambda: "66")
show(lambda: str(to_integer(0.75, "UInt64")))
show(lambda: str(to_integer(datetime(2024, 2, 29, 13, 5, 9), "UInt64")))
show(lambda: str(parse_int("7", "UInt64", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "UInt64", culture=new_culture("de-DE"))))
show(lambda: format_single(float(-7)))
show(lambda: format_single(float(-300)))
show(lambda: format_single(float(7)))
show(lambda: format_single(float(300)))
show(lambda: format_single(float(66)))
show(lambda: format_single(0.75))
show(lambda: format_single(to_single(Char("e"))))
show(lambda: format_single(to_single(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: format_single(to_single(65, culture=new_culture("de-DE"))))
show(lambda: format_double(float(-7)))
show(lambda: format_double(float(-300)))
show(lambda: format_double(float(7)))
show(lambda: format_double(float(300)))
show(lambda: format_double(float(66)))
show(lambda: format_double(0.75))
show(lambda: format_double(to_double(Char("e"))))
show(lambda: format_double(to_double(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: format_double(to_double(65, culture=new_culture("de-DE"))))
show(lambda: f"{Decimal96(-7):zf}")
show(lambda: f"{Decimal96(-300):zf}")
show(lambda: f"{Decimal96(7):zf}")
show(lambda: f"{Decimal96(300):zf}")
show(lambda: f"{Decimal96(66):zf}")
show(lambda: f"{Decimal96(to_decimal(Char('e'))):zf}")
show(lambda: f"{Decimal96(to_decimal(datetime(2024, 2, 29, 13, 5, 9))):zf}")
show(lambda: f"{Decimal96(to_decimal(65, culture=new_culture('de-DE'))):zf}")
show(lambda: str(-7 != 0))
show(lambda: str(-300 != 0))
show(lambda: str(7 != 0))
show(lambda: str(300 != 0))
show(lambda: str(66 != 0))
show(lambda: str(0.75 != 0))
show(lambda: str(to_bool(Char("e"))))
show(lambda: str(to_bool(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: str(parse_bool("7")))
show(lambda: str(to_bool(65, culture=new_culture("de-DE"))))
show(lambda: chr(narrow_int(-7, "Char")))
show(lambda: chr(narrow_int(-300, "Char")))
show(lambda: chr(7))
show(lambda: chr(300))
show(lambda: chr(66))
show(lambda: chr(68))
show(lambda: to_char(Single(0.75)))
show(lambda: to_char(0.75))
show(lambda: to_char(Decimal96("12.50")))
show(lambda: to_char(True))
show(lambda: to_char(datetime(2024, 2, 29, 13, 5, 9)))
show(lambda: to_char(65))
show(lambda: single_char("7"))
show(lambda: to_char(65, culture=new_culture("de-DE")))
show(lambda: format_date(to_date(-7), "o"))
show(lambda: format_date(to_date(-300), "o"))
show(lambda: format_date(to_date(65), "o"))
show(lambda: format_date(to_date(-67), "o"))
show(lambda: format_date(to_date(7), "o"))
show(lambda: format_date(to_date(300), "o"))
show(lambda: format_date(to_date(66), "o"))
show(lambda: format_date(to_date(68), "o"))
show(lambda: format_date(to_date(Single(0.75)), "o"))
show(lambda: format_date(to_date(0.75), "o"))
show(lambda: format_date(to_date(Decimal96("12.50")), "o"))
show(lambda: format_date(to_date(True), "o"))
show(lambda: format_date(to_date(Char("e")), "o"))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9), "o"))
show(lambda: format_date(to_date(65), "o"))
show(lambda: format_date(to_date(65, culture=new_culture("de-DE")), "o"))
show(lambda: "-7")
show(lambda: format_number(-7, culture=new_culture("de-DE")))
show(lambda: "-300")
show(lambda: format_number(-300, culture=new_culture("de-DE")))
show(lambda: "65")
show(lambda: format_number(65, culture=new_culture("de-DE")))
show(lambda: "-67")
show(lambda: format_number(-67, culture=new_culture("de-DE")))
show(lambda: "7")
show(lambda: format_number(7, culture=new_culture("de-DE")))
show(lambda: "300")
show(lambda: format_number(300, culture=new_culture("de-DE")))
show(lambda: "66")
show(lambda: format_number(66, culture=new_culture("de-DE")))
show(lambda: "68")
show(lambda: format_number(68, culture=new_culture("de-DE")))
show(lambda: format_single(0.75))
show(lambda: format_number(0.75, culture=new_culture("de-DE"), bits=32))
show(lambda: format_number(0.75, culture=new_culture("de-DE")))
show(lambda: f"{Decimal96('12.50'):zf}")
show(lambda: format_number(Decimal96("12.50"), culture=new_culture("de-DE")))
show(lambda: "True")
show(lambda: "e")
show(lambda: "e")
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9)))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9), culture=new_culture("de-DE")))
show(lambda: "7")
show(lambda: "7")
show(lambda: to_text(change_type(65, TypeCode.INT16)))
show(lambda: to_text(change_type(65, TypeCode.INT16, new_culture("de-DE"))))
show(lambda: str(code_of(65)))
show(lambda: to_base64([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1))
show(lambda: bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).hex())
show(lambda: to_base64([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1))
show(
    lambda: bytes(
        part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2, "offset")
    ).hex()
)
show(
    lambda: to_base64(
        part_of(
            [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2, "offset"
        ),
        1,
    )
)


def next_next_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, to_base64(part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2, 'offset')), 2)} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(next_next_text)


def next_inner_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, to_base64(part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2, 'offset'), 1), 2)} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(next_inner_text)
show(
    lambda: "|".join(
        map(str, from_base64("".join(part_of(list("  "), 1, 2, "offset"))))
    )
)


def next_new_text() -> str:
    buffer = [0] * 64
    count = try_from_base64("AQID", buffer)
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(next_new_text)
show(lambda: "|".join(map(str, from_hex("0aFF"))))


def next_extra_text() -> str:
    buffer = [0] * 64
    count = try_from_base64("AQID", buffer)
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(next_extra_text)


def next_last_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(
        buffer,
        bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).hex().upper(),
    )
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(next_last_text)


def inner_other_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(
        buffer, bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).hex()
    )
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(inner_other_text)


def inner_next_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(
        buffer, to_base64([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1)
    )
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(inner_next_text)
show(lambda: str(to_integer(65, "SByte", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "Int16", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "Int64", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "Byte", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "UInt16", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "UInt32", culture=new_culture("de-DE"))))
show(lambda: str(to_integer(65, "UInt64", culture=new_culture("de-DE"))))
show(lambda: format_single(to_single(65, culture=new_culture("de-DE"))))
show(lambda: format_double(to_double(65, culture=new_culture("de-DE"))))
show(lambda: f"{Decimal96(to_decimal(65, culture=new_culture('de-DE'))):zf}")
show(lambda: str(to_bool(65, culture=new_culture("de-DE"))))
show(lambda: to_char(65, culture=new_culture("de-DE")))
show(lambda: format_date(to_date(65, culture=new_culture("de-DE")), "o"))
show(lambda: str(code_of(65)))
show(lambda: to_string(65, new_culture("de-DE")))
show(lambda: to_text(change_type(65, float, new_culture("de-DE"))))
show(lambda: f"{TypeCode.EMPTY} {TypeCode.EMPTY.value}")
show(lambda: f"{TypeCode.OBJECT} {TypeCode.OBJECT.value}")
show(lambda: f"{TypeCode.DB_NULL} {TypeCode.DB_NULL.value}")
show(lambda: f"{TypeCode.BOOLEAN} {TypeCode.BOOLEAN.value}")
show(lambda: f"{TypeCode.CHAR} {TypeCode.CHAR.value}")
show(lambda: f"{TypeCode.S_BYTE} {TypeCode.S_BYTE.value}")
show(lambda: f"{TypeCode.BYTE} {TypeCode.BYTE.value}")
show(lambda: f"{TypeCode.INT16} {TypeCode.INT16.value}")
show(lambda: f"{TypeCode.U_INT16} {TypeCode.U_INT16.value}")
show(lambda: f"{TypeCode.INT32} {TypeCode.INT32.value}")
show(lambda: f"{TypeCode.U_INT32} {TypeCode.U_INT32.value}")
show(lambda: f"{TypeCode.INT64} {TypeCode.INT64.value}")
show(lambda: f"{TypeCode.U_INT64} {TypeCode.U_INT64.value}")
show(lambda: f"{TypeCode.SINGLE} {TypeCode.SINGLE.value}")
show(lambda: f"{TypeCode.DOUBLE} {TypeCode.DOUBLE.value}")
show(lambda: f"{TypeCode.DECIMAL} {TypeCode.DECIMAL.value}")
show(lambda: f"{TypeCode.DATE_TIME} {TypeCode.DATE_TIME.value}")
show(lambda: f"{TypeCode.STRING} {TypeCode.STRING.value}")
show(lambda: f"{Base64FormattingOptions(0)} 0")
show(lambda: f"{Base64FormattingOptions(1)} 1")
show(lambda: str((guid_at(datetime.now(UTC)).int >> 76) & 15))
show(
    lambda: substring(
        str(guid_at(add_amount(datetime(1970, 1, 1, tzinfo=UTC), days=9))), 0, 15
    )
)


def inner_inner_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(
        buffer, format_guid(uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223"), "B")
    )
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(inner_inner_text)


def inner_new_text() -> str:
    buffer = [0] * 64
    count = try_write(
        buffer,
        format_guid(uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223"), "B").encode(),
    )
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(inner_new_text)
show(lambda: str(uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223") < uuid.UUID(int=0)))
show(lambda: str(uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223") <= uuid.UUID(int=0)))
show(lambda: str(uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223") > uuid.UUID(int=0)))
show(lambda: str(uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223") >= uuid.UUID(int=0)))
show(lambda: str(uuid.UUID(int=2**128 - 1)))
show(
    lambda: str(
        guid_from_bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])
    )
)
show(
    lambda: str(
        guid_from_bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], True)
    )
)
show(lambda: str(guid_from_parts(65, -300, 7, [0] * 8)))
show(lambda: str(guid_from_parts(65, -300, 7, [7, 3, 9, 9, 9, 9, 9, 9])))
show(lambda: str(guid_from_parts(66, 300, 7, [7, 3, 9, 9, 9, 9, 9, 9])))
show(
    lambda: str(
        compare_objects(
            uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223"), uuid.UUID(int=0)
        )
    )
)


def inner_extra_text() -> str:
    guid = uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223")
    return "|".join(map(str, list(guid.bytes)))


show(inner_extra_text)
show(lambda: str((uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223").int >> 76) & 15))
show(lambda: str((uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223").int >> 60) & 15))


def inner_last_text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, uuid.UUID('ca761232-ed42-11ce-bacd-00aa0057b223').bytes_le) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(inner_last_text)
show(lambda: format_guid(uuid.UUID("ca761232-ed42-11ce-bacd-00aa0057b223"), "B"))
show(lambda: str(parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}")))


def new_other_text() -> str:
    parsed = try_parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}")
    return f"{parsed is not None} {parsed or uuid.UUID(int=0)}"


show(new_other_text)
show(lambda: str(parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}", "B")))


def new_next_text() -> str:
    parsed = try_parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}", "B")
    return f"{parsed is not None} {parsed or uuid.UUID(int=0)}"


show(new_next_text)
show(lambda: str(parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}")))


def new_inner_text() -> str:
    parsed = try_parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}")
    return f"{parsed is not None} {parsed or uuid.UUID(int=0)}"


show(new_inner_text)
show(lambda: str(parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}")))


def new_new_text() -> str:
    parsed = try_parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}")
    return f"{parsed is not None} {parsed or uuid.UUID(int=0)}"


show(new_new_text)
show(lambda: str(parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}", "B")))


def new_extra_text() -> str:
    parsed = try_parse_guid("{ca761232-ed42-11ce-bacd-00aa0057b223}", "B")
    return f"{parsed is not None} {parsed or uuid.UUID(int=0)}"


show(new_extra_text)
show(
    lambda: f"{NumberStyles.ALLOW_BINARY_SPECIFIER} {NumberStyles.ALLOW_BINARY_SPECIFIER.value}"
)
show(lambda: str(Version(0, 0)))
show(lambda: to_text(copy(Version(1, 2, 3, 70000))))
show(lambda: str(compare_objects(Version(1, 2, 3, 70000), Version(1, 3))))
show(lambda: str(Version(1, 2, 3, 70000).revision >> 16))
show(lambda: str(int16(Version(1, 2, 3, 70000).revision)))
