import io
import sys

from unsharp_support import (
    Decimal96,
    NumberStyles,
    checked_slice,
    decimal_from_float,
    format_double,
    parse_decimal,
    parse_double,
    parse_int,
    try_parse_decimal,
    try_parse_double,
    try_parse_int,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

culture = "invariant"
line = "12;3.5;x"
print(
    f"{parse_int(line[checked_slice(line, 0, 2)])} "
    f"{parse_int(line[checked_slice(line, 0, 2)], 'Int64')}"
)
print(
    f"{format_double(parse_double(line[checked_slice(line, 3, 6)]))} "
    f"{Decimal96(parse_decimal(line[checked_slice(line, 3, 6)])):zf}"
)
parsed = try_parse_int(line[checked_slice(line, 0, 2)], style=NumberStyles.HEX_NUMBER)
hex = parsed or 0
print(f"{parsed is not None} {hex}")
s = line[checked_slice(line, len(line) - 1)]
parsed_value = try_parse_int(s, "Int64")
none = parsed_value or 0
print(f"{parsed_value is not None} {none}")
other_parsed = try_parse_double(
    line[checked_slice(line, 3, 6)], style=NumberStyles.FLOAT
)
real = 0.0 if other_parsed is None else other_parsed
print(f"{other_parsed is not None} {format_double(real)}")
next_parsed = try_parse_decimal(line[checked_slice(line, 3, 6)])
money = Decimal96(next_parsed or 0)
print(f"{next_parsed is not None} {money:zf}")
print(f"{Decimal96(decimal_from_float(1e-10)):zf}")
