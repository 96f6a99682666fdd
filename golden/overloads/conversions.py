# One call of each overload that no other golden uses.

import io
import struct
import sys
from collections.abc import Callable
from datetime import UTC, datetime

from unsharp_support import (
    INT64_MIN,
    UINT64_MAX,
    Decimal96,
    add_amount,
    change_type,
    code_of,
    error_class,
    float16,
    format_complex,
    format_date,
    format_double,
    format_number,
    format_single,
    guid_at,
    new_culture,
    pack_real,
    substring,
    to_bool,
    to_char,
    to_date,
    to_decimal,
    to_double,
    to_integer,
    to_single,
    to_string,
    to_text,
    try_write,
    type_name,
    unpack_at,
    unpack_span,
    wrap_int,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(lambda: "|".join(map(str, pack_real("<e", float16(0.75)))))


def text() -> str:
    buffer = [0] * 64
    return (
        f"{try_write(buffer, pack_real('<e', float16(0.75))) > 0} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(text)
show(
    lambda: format_number(
        unpack_at("<e", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 2),
        bits=16,
    )
)
show(
    lambda: format_number(
        unpack_span("<e", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]),
        bits=16,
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
show(lambda: str(struct.unpack("<h", pack_real("<e", float16(0.75)))[0]))
show(lambda: format_number(struct.unpack("<e", struct.pack("<h", -300))[0], bits=16))
show(lambda: str(struct.unpack("<H", pack_real("<e", float16(0.75)))[0]))
show(lambda: format_number(struct.unpack("<e", struct.pack("<H", 300))[0], bits=16))


def text_func() -> str:
    it = complex(1.5, -2.0)
    it += 1
    return format_complex(it)


show(text_func)


def other_text() -> str:
    it = complex(1.5, -2.0)
    it -= 1
    return format_complex(it)


show(other_text)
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
show(lambda: str((guid_at(datetime.now(UTC)).int >> 76) & 15))
show(
    lambda: substring(
        str(guid_at(add_amount(datetime(1970, 1, 1, tzinfo=UTC), days=9))), 0, 15
    )
)
show(lambda: str(-67 * 7))
show(lambda: str(68 * 7))
show(lambda: str(-67 * 7))
show(lambda: str(68 * 7))
