import io
import sys

from unsharp_support import (
    Decimal96,
    NumberStyles,
    checked_slice,
    format_double,
    format_single,
    new_culture,
    parse_bool,
    parse_decimal,
    parse_double,
    parse_int,
    parse_int32,
    parse_single,
    try_parse_bool,
    try_parse_decimal,
    try_parse_double,
    try_parse_int,
    try_parse_int32,
    try_parse_single,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
sys.set_int_max_str_digits(0)

german = new_culture("de-DE")

print(
    f"{parse_int('+12', 'SByte')} {parse_int('15', 'SByte', culture=german)} "
    f"{parse_int('F0', 'SByte', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'SByte', style=NumberStyles.NUMBER, culture=german)}"
)
parsed = try_parse_int("300", "SByte")
some_s_byte = parsed or 0
previous_some_s_byte = some_s_byte
parsed_value = try_parse_int("-1", "SByte", culture=german)
some_s_byte = parsed_value or 0
print(
    f"{parsed is not None} {previous_some_s_byte} {parsed_value is not None} "
    f"{some_s_byte}"
)
parsed = try_parse_int("1e2", "SByte", style=NumberStyles.FLOAT, culture=german)
some_s_byte = parsed or 0
print(f"{parsed is not None} {some_s_byte}")

print(
    f"{parse_int('+12', 'Byte')} {parse_int('15', 'Byte', culture=german)} "
    f"{parse_int('F0', 'Byte', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'Byte', style=NumberStyles.NUMBER, culture=german)}"
)
other_parsed = try_parse_int("300", "Byte")
some_byte = other_parsed or 0
previous_some_byte = some_byte
next_parsed = try_parse_int("-1", "Byte", culture=german)
some_byte = next_parsed or 0
print(
    f"{other_parsed is not None} {previous_some_byte} {next_parsed is not None} "
    f"{some_byte}"
)
other_parsed = try_parse_int("1e2", "Byte", style=NumberStyles.FLOAT, culture=german)
some_byte = other_parsed or 0
print(f"{other_parsed is not None} {some_byte}")

print(
    f"{parse_int('+12', 'Int16')} {parse_int('15', 'Int16', culture=german)} "
    f"{parse_int('F0', 'Int16', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'Int16', style=NumberStyles.NUMBER, culture=german)}"
)
inner_parsed = try_parse_int("300", "Int16")
some_int16 = inner_parsed or 0
previous_some_int16 = some_int16
new_parsed = try_parse_int("-1", "Int16", culture=german)
some_int16 = new_parsed or 0
print(
    f"{inner_parsed is not None} {previous_some_int16} {new_parsed is not None} "
    f"{some_int16}"
)
inner_parsed = try_parse_int("1e2", "Int16", style=NumberStyles.FLOAT, culture=german)
some_int16 = inner_parsed or 0
print(f"{inner_parsed is not None} {some_int16}")

print(
    f"{parse_int('+12', 'UInt16')} {parse_int('15', 'UInt16', culture=german)} "
    f"{parse_int('F0', 'UInt16', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'UInt16', style=NumberStyles.NUMBER, culture=german)}"
)
extra_parsed = try_parse_int("300", "UInt16")
some_u_int16 = extra_parsed or 0
previous_some_u_int16 = some_u_int16
last_parsed = try_parse_int("-1", "UInt16", culture=german)
some_u_int16 = last_parsed or 0
print(
    f"{extra_parsed is not None} {previous_some_u_int16} {last_parsed is not None} "
    f"{some_u_int16}"
)
extra_parsed = try_parse_int("1e2", "UInt16", style=NumberStyles.FLOAT, culture=german)
some_u_int16 = extra_parsed or 0
print(f"{extra_parsed is not None} {some_u_int16}")

print(
    f"{parse_int32('+12')} {parse_int('15', culture=german)} "
    f"{parse_int('F0', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', style=NumberStyles.NUMBER, culture=german)}"
)
other_other_parsed = try_parse_int32("300")
some_int32 = other_other_parsed or 0
previous_some_int32 = some_int32
other_next_parsed = try_parse_int("-1", culture=german)
some_int32 = other_next_parsed or 0
print(
    f"{other_other_parsed is not None} {previous_some_int32} "
    f"{other_next_parsed is not None} {some_int32}"
)
other_other_parsed = try_parse_int("1e2", style=NumberStyles.FLOAT, culture=german)
some_int32 = other_other_parsed or 0
print(f"{other_other_parsed is not None} {some_int32}")

print(
    f"{parse_int('+12', 'UInt32')} {parse_int('15', 'UInt32', culture=german)} "
    f"{parse_int('F0', 'UInt32', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'UInt32', style=NumberStyles.NUMBER, culture=german)}"
)
other_inner_parsed = try_parse_int("300", "UInt32")
some_u_int32 = other_inner_parsed or 0
previous_some_u_int32 = some_u_int32
other_new_parsed = try_parse_int("-1", "UInt32", culture=german)
some_u_int32 = other_new_parsed or 0
print(
    f"{other_inner_parsed is not None} {previous_some_u_int32} "
    f"{other_new_parsed is not None} {some_u_int32}"
)
other_inner_parsed = try_parse_int(
    "1e2", "UInt32", style=NumberStyles.FLOAT, culture=german
)
some_u_int32 = other_inner_parsed or 0
print(f"{other_inner_parsed is not None} {some_u_int32}")

print(
    f"{parse_int('+12', 'Int64')} {parse_int('15', 'Int64', culture=german)} "
    f"{parse_int('F0', 'Int64', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'Int64', style=NumberStyles.NUMBER, culture=german)}"
)
other_extra_parsed = try_parse_int("300", "Int64")
some_int64 = other_extra_parsed or 0
previous_some_int64 = some_int64
other_last_parsed = try_parse_int("-1", "Int64", culture=german)
some_int64 = other_last_parsed or 0
print(
    f"{other_extra_parsed is not None} {previous_some_int64} "
    f"{other_last_parsed is not None} {some_int64}"
)
other_extra_parsed = try_parse_int(
    "1e2", "Int64", style=NumberStyles.FLOAT, culture=german
)
some_int64 = other_extra_parsed or 0
print(f"{other_extra_parsed is not None} {some_int64}")

print(
    f"{parse_int('+12', 'UInt64')} {parse_int('15', 'UInt64', culture=german)} "
    f"{parse_int('F0', 'UInt64', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'UInt64', style=NumberStyles.NUMBER, culture=german)}"
)
next_other_parsed = try_parse_int("300", "UInt64")
some_u_int64 = next_other_parsed or 0
previous_some_u_int64 = some_u_int64
next_next_parsed = try_parse_int("-1", "UInt64", culture=german)
some_u_int64 = next_next_parsed or 0
print(
    f"{next_other_parsed is not None} {previous_some_u_int64} "
    f"{next_next_parsed is not None} {some_u_int64}"
)
next_other_parsed = try_parse_int(
    "1e2", "UInt64", style=NumberStyles.FLOAT, culture=german
)
some_u_int64 = next_other_parsed or 0
print(f"{next_other_parsed is not None} {some_u_int64}")

print(
    f"{format_single(parse_single('+12'))} "
    f"{format_single(parse_single('1,5', culture=german))} "
    f"{format_single(parse_single('(0)', style=NumberStyles.ANY))} "
    f"{format_single(parse_single('1,00', style=NumberStyles.NUMBER, culture=german))}"
)
next_inner_parsed = try_parse_single("300")
some_single = 0.0 if next_inner_parsed is None else next_inner_parsed
other_text = format_single(some_single)
next_new_parsed = try_parse_single("-1", culture=german)
some_single = 0.0 if next_new_parsed is None else next_new_parsed
print(
    f"{next_inner_parsed is not None} {other_text} {next_new_parsed is not None} "
    f"{format_single(some_single)}"
)
next_inner_parsed = try_parse_single("1e2", style=NumberStyles.FLOAT, culture=german)
some_single = 0.0 if next_inner_parsed is None else next_inner_parsed
print(f"{next_inner_parsed is not None} {format_single(some_single)}")

print(
    f"{format_double(parse_double('+12'))} "
    f"{format_double(parse_double('1,5', culture=german))} "
    f"{format_double(parse_double('(0)', style=NumberStyles.ANY))} "
    f"{format_double(parse_double('1,00', style=NumberStyles.NUMBER, culture=german))}"
)
next_extra_parsed = try_parse_double("300")
some_double = 0.0 if next_extra_parsed is None else next_extra_parsed
other_text = format_double(some_double)
next_last_parsed = try_parse_double("-1", culture=german)
some_double = 0.0 if next_last_parsed is None else next_last_parsed
print(
    f"{next_extra_parsed is not None} {other_text} {next_last_parsed is not None} "
    f"{format_double(some_double)}"
)
next_extra_parsed = try_parse_double("1e2", style=NumberStyles.FLOAT, culture=german)
some_double = 0.0 if next_extra_parsed is None else next_extra_parsed
print(f"{next_extra_parsed is not None} {format_double(some_double)}")

print(
    f"{Decimal96(parse_decimal('+12')):zf} "
    f"{Decimal96(parse_decimal('1,5', culture=german)):zf} "
    f"{Decimal96(parse_decimal('(0)', style=NumberStyles.ANY)):zf} "
    f"{Decimal96(parse_decimal('1,00', culture=german)):zf}"
)
inner_other_parsed = try_parse_decimal("300")
some_decimal = Decimal96(inner_other_parsed or 0)
previous_some_decimal = some_decimal
inner_next_parsed = try_parse_decimal("-1", culture=german)
some_decimal = Decimal96(inner_next_parsed or 0)
print(
    f"{inner_other_parsed is not None} {previous_some_decimal:zf} "
    f"{inner_next_parsed is not None} {some_decimal:zf}"
)
inner_other_parsed = try_parse_decimal("1e2", style=NumberStyles.FLOAT, culture=german)
some_decimal = Decimal96(inner_other_parsed or 0)
print(f"{inner_other_parsed is not None} {some_decimal:zf}")

print(
    f"{parse_int('+12', 'BigInteger')} {parse_int('15', 'BigInteger', culture=german)} "
    f"{parse_int('F0', 'BigInteger', style=NumberStyles.HEX_NUMBER)} "
    f"{parse_int('1,00', 'BigInteger', style=NumberStyles.NUMBER, culture=german)}"
)
parsed_big_integer = try_parse_int("300", "BigInteger")
some_big = parsed_big_integer or 0
other_text = f"{some_big}"
inner_inner_parsed = try_parse_int("-1", "BigInteger", culture=german)
some_big = inner_inner_parsed or 0
print(
    f"{parsed_big_integer is not None} {other_text} {inner_inner_parsed is not None} "
    f"{some_big}"
)
parsed_big_integer = try_parse_int(
    "1e2", "BigInteger", style=NumberStyles.FLOAT, culture=german
)
some_big = parsed_big_integer or 0
print(f"{parsed_big_integer is not None} {some_big}")

digits = "a123"[checked_slice("a123", 1)]
print(
    f"{parse_int32(digits)} {parse_int(digits, 'Int64')} "
    f"{try_parse_int32(digits) is not None} "
    f"{try_parse_int(digits, 'Int64') is not None}"
)
print(f"{parse_bool(' TRUE ')} {try_parse_bool('no') is not None}")

styles = [
    NumberStyles.NONE,
    NumberStyles.ALLOW_LEADING_WHITE,
    NumberStyles.ALLOW_TRAILING_WHITE,
    NumberStyles.ALLOW_LEADING_SIGN,
    NumberStyles.ALLOW_TRAILING_SIGN,
    NumberStyles.ALLOW_PARENTHESES,
    NumberStyles.ALLOW_DECIMAL_POINT,
    NumberStyles.ALLOW_THOUSANDS,
    NumberStyles.ALLOW_EXPONENT,
    NumberStyles.ALLOW_CURRENCY_SYMBOL,
    NumberStyles.ALLOW_HEX_SPECIFIER,
    NumberStyles.INTEGER,
    NumberStyles.CURRENCY,
    NumberStyles.BINARY_NUMBER,
]
for style in styles:
    for text in [
        "10",
        " 1",
        "1 ",
        "-1",
        "1-",
        "(1)",
        "1.0",
        "1.5",
        "1,0",
        "1e1",
        "$1",
        "a",
    ]:
        value = try_parse_int(text, style=style)
        print(f"{value} " if value is not None else "no ", end="")
    print()

print(
    f"{format_double(parse_double(digits))} {Decimal96(parse_decimal(digits)):zf} "
    f"{try_parse_double(digits) is not None} {try_parse_decimal(digits) is not None}"
)
