from unsharp_support import (
    INVARIANT_CULTURE,
    Decimal96,
    NumberStyles,
    decimal_from_float,
    format_double,
    parse_decimal,
    parse_double,
    parse_int,
    parse_int32,
    try_parse_decimal,
    try_parse_double,
    try_parse_int,
)

culture = INVARIANT_CULTURE
line = "12;3.5;x"
print(f"{parse_int32(line[:2])} {parse_int(line[:2], 'Int64')}")
print(
    f"{format_double(parse_double(line[3:6], culture=INVARIANT_CULTURE))} "
    f"{Decimal96(parse_decimal(line[3:6])):zf}"
)
parsed = try_parse_int(
    line[:2], style=NumberStyles.HEX_NUMBER, culture=INVARIANT_CULTURE
)
hex = parsed or 0
print(f"{parsed is not None} {hex}")
parsed_value = try_parse_int(line[-1:], "Int64")
none = parsed_value or 0
print(f"{parsed_value is not None} {none}")
other_parsed = try_parse_double(
    line[3:6], style=NumberStyles.FLOAT, culture=INVARIANT_CULTURE
)
real = 0.0 if other_parsed is None else other_parsed
print(f"{other_parsed is not None} {format_double(real)}")
next_parsed = try_parse_decimal(line[3:6])
money = Decimal96(next_parsed or 0)
print(f"{next_parsed is not None} {money:zf}")
print(f"{Decimal96(decimal_from_float(1e-10)):zf}")
