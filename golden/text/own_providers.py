# A program's own providers, formatters and conversions, and a culture that changes midway.

import io
import sys
from datetime import datetime
from decimal import Decimal
from typing import Any

from unsharp_support import (
    INVARIANT_CULTURE,
    FormattableText,
    NamedType,
    NumberFormat,
    Single,
    checked_count,
    compare_text,
    float32,
    format_composite,
    format_date,
    format_number,
    new_culture,
    set_current_culture,
    to_text,
    to_upper,
    try_parse_double,
    unbox,
    wrap_int,
)


class Stars:
    def get_format(self, wanted: Any) -> object:
        if wanted == NamedType("System.Globalization.NumberFormatInfo", NumberFormat):
            return new_culture("de-DE").numbers
        return self if wanted == NamedType("System.ICustomFormatter", object) else None

    def format(self, format_: str | None, value: object, provider: Any) -> str | None:
        if format_ == "S":
            return "*" * checked_count(unbox(value, int), "count")
        return None

    def __str__(self) -> str:
        return "Stars"


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
args = sys.argv[1:]

print(
    format_composite(
        "{0:S} and {1:N1} and {2}", 3, 1234.5, Single(float32(0.1)), culture=Stars()
    )
)
print(Stars().format("S", 2, None) or "")
print(format_number(1234.5, "N1", Stars()))
print(format_number(wrap_int(-len(args) - 1, "UInt128"), bits=128))

ticks = NumberFormat()
ticks.group = "'"
ticks.minus = "~"
ticks.group_sizes = (2, 3)
print(
    f"{format_number(-1234567, 'N0', ticks)} {format_number(-2, 'X', ticks, bits=16)}"
)
later = FormattableText("{0,6} {1:d}", [-0.5, datetime(2024, 3, 1)])

for name in ["sv-SE", "hi-IN", "tr-TR", ""]:
    set_current_culture(new_culture(name))
    boxed = -1.5
    print(
        f"{format_number(-len(args) - 7)} {to_text(boxed)} "
        f"{format_number(Decimal('1234567.891'), 'C')} "
        f"{format_date(datetime(2024, 3, 1), 'D')}"
    )
    print(f"{later} {to_upper('quit')} {format_number(compare_text('z', 'ä'))}")
    parsed = try_parse_double("1,5")
    read = 0.0 if parsed is None else parsed
    print(f"{parsed is not None} {format_number(read)}")
print(later.text(INVARIANT_CULTURE))
