import base64
import io
import sys

from unsharp_support import (
    Char,
    DayOfWeek,
    Decimal96,
    Int64,
    Single,
    change_type,
    decimal_from_float,
    decimal_to_float,
    float32,
    format_double,
    format_number,
    format_single,
    from_base,
    from_base64,
    from_hex,
    narrow_int,
    new_culture,
    parse_bool,
    parse_decimal,
    parse_double,
    parse_int,
    parse_int32,
    parse_single,
    part_of,
    round_to_int,
    single_char,
    to_base,
    to_bool,
    to_decimal,
    to_double,
    to_integer,
    to_single,
    to_text,
    type_name,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

whole = 7
wide = 8
unsigned = 9
real = 2.5
money = Decimal96("3.5")
boxed = "11"

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'SByte')}")
print(
    f"{round_to_int(money, 'SByte')} {narrow_int(int(True), 'SByte')} "
    f"{to_integer(boxed, 'SByte')} {parse_int('12', 'SByte')}"
)
print(f"{ord('a')} {from_base('f0', 16, 'SByte')}")

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'Byte')}")
print(
    f"{round_to_int(money, 'Byte')} {int(True)} {to_integer(boxed, 'Byte')} "
    f"{parse_int('12', 'Byte')}"
)
print(f"{ord('a')} {from_base('f0', 16, 'Byte')}")

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'Int16')}")
print(
    f"{round_to_int(money, 'Int16')} {int(True)} {to_integer(boxed, 'Int16')} "
    f"{parse_int('12', 'Int16')}"
)
print(f"{ord('a')} {from_base('f0', 16, 'Int16')}")

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'UInt16')}")
print(
    f"{round_to_int(money, 'UInt16')} {int(True)} {to_integer(boxed, 'UInt16')} "
    f"{parse_int('12', 'UInt16')}"
)
print(f"{ord('a')} {from_base('f0', 16, 'UInt16')}")

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'Int32')}")
print(
    f"{round_to_int(money, 'Int32')} {int(True)} {to_integer(boxed)} "
    f"{parse_int32('12')}"
)
print(f"{ord('a')} {from_base('f0', 16)}")

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'UInt32')}")
print(
    f"{round_to_int(money, 'UInt32')} {int(True)} {to_integer(boxed, 'UInt32')} "
    f"{parse_int('12', 'UInt32')}"
)
print(f"{ord('a')} {from_base('f0', 16, 'UInt32')}")

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'Int64')}")
print(
    f"{round_to_int(money, 'Int64')} {int(True)} {to_integer(boxed, 'Int64')} "
    f"{parse_int('12', 'Int64')}"
)
print(f"{ord('a')} {from_base('f0', 16, 'Int64')}")

print(f"{whole} {wide} {unsigned} {round_to_int(real, 'UInt64')}")
print(
    f"{round_to_int(money, 'UInt64')} {int(True)} {to_integer(boxed, 'UInt64')} "
    f"{parse_int('12', 'UInt64')}"
)
print(f"{ord('a')} {from_base('f0', 16, 'UInt64')}")

print(
    f"{format_single(float(whole))} {format_single(float(wide))} "
    f"{format_single(float(unsigned))} {format_single(float32(real))}"
)
print(
    f"{format_single(float32(decimal_to_float(money)))} "
    f"{format_single(float(int(True)))} {format_single(to_single(boxed))} "
    f"{format_single(parse_single('12'))}"
)

print(
    f"{format_double(float(whole))} {format_double(float(wide))} "
    f"{format_double(float(unsigned))} {format_double(real)}"
)
print(
    f"{format_double(decimal_to_float(money))} {format_double(float(int(True)))} "
    f"{format_double(to_double(boxed))} {format_double(parse_double('12'))}"
)

print(
    f"{Decimal96(whole):zf} {Decimal96(wide):zf} {Decimal96(unsigned):zf} "
    f"{Decimal96(decimal_from_float(real)):zf}"
)
print(
    f"{money:zf} {Decimal96(int(True)):zf} {Decimal96(to_decimal(boxed)):zf} "
    f"{Decimal96(parse_decimal('12')):zf}"
)

print(f"{whole != 0} {wide != 0} {unsigned != 0} {real != 0}")
print(f"{money != 0} True {to_bool(2)} {parse_bool('true')}")

german = new_culture("de-DE")
print(
    f"{parse_int('15', culture=german)} "
    f"{format_double(parse_double('1,5', culture=german))} "
    f"{Decimal96(parse_decimal('1,5', culture=german)):zf}"
)
print(
    f"{Decimal96(decimal_from_float(float32(0.1), 7)):zf} {chr(97)} {chr(98)} "
    f"{single_char('c')}"
)
print(
    f"{boxed} {format_number(real, culture=german)} "
    f"{narrow_int(DayOfWeek.FRIDAY.value, 'Int32')}"
)
print(f"{format(5, 'b')} {to_base(-5, 2, 16)} {to_base(-whole, 8)} {format(wide, 'x')}")

data = from_base64("AQL/")
print(
    f"{bytes(data).hex().upper()} {bytes(data).hex()} "
    f"{base64.b64encode(bytes(from_hex('0102ff'))).decode()}"
)
print(
    f"{parse_int('15', 'Int64', culture=german)} "
    f"{format_single(parse_single('1,5', culture=german))} "
    f"{bytes(part_of(data, 1, 2, 'offset')).hex().upper()}"
)

for kind in [int, Int64, Char, Single, Decimal96, bool, str]:
    changed = change_type(65, kind)
    print(f"{to_text(changed)} {type_name(type(changed))}")
