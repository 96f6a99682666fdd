import base64
from decimal import Decimal

from unsharp_support import (
    Char,
    DayOfWeek,
    Int64,
    Single,
    change_type,
    decimal_from_float,
    float32,
    format_double,
    format_number,
    format_single,
    from_base,
    parse_bool,
    parse_decimal,
    parse_double,
    parse_int,
    parse_single,
    to_base,
    to_bool,
    to_decimal,
    to_double,
    to_integer,
    to_text,
    type_name,
)

whole = 7
wide = 8
unsigned = 9
real = 2.5
money = Decimal("3.5")
boxed = "11"

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed, 'SByte')} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16, 'SByte')}")

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed, 'Byte')} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16, 'Byte')}")

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed, 'Int16')} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16, 'Int16')}")

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed, 'UInt16')} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16, 'UInt16')}")

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed)} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16)}")

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed, 'UInt32')} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16, 'UInt32')}")

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed, 'Int64')} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16, 'Int64')}")

print(f"{whole} {wide} {unsigned} {round(real)}")
print(f"{round(money)} {int(True)} {to_integer(boxed, 'UInt64')} {int('12')}")
print(f"{ord('a')} {from_base('f0', 16, 'UInt64')}")

print(
    f"{format_single(float(whole))} {format_single(float(wide))} "
    f"{format_single(float(unsigned))} {format_single(float32(real))}"
)
print(
    f"{format_single(float32(float(money)))} {format_single(float(int(True)))} "
    f"{format_single(float32(to_double(boxed)))} {format_single(parse_single('12'))}"
)

print(
    f"{format_double(float(whole))} {format_double(float(wide))} "
    f"{format_double(float(unsigned))} {format_double(real)}"
)
print(
    f"{format_double(float(money))} {format_double(float(int(True)))} "
    f"{format_double(to_double(boxed))} {format_double(float('12'))}"
)

print(
    f"{Decimal(whole)} {Decimal(wide)} {Decimal(unsigned)} {decimal_from_float(real)}"
)
print(f"{money} {Decimal(int(True))} {to_decimal(boxed)} {parse_decimal('12')}")

print(f"{whole != 0} {wide != 0} {unsigned != 0} {real != 0}")
print(f"{money != 0} True {to_bool(2)} {parse_bool('true')}")

german = "de-DE"
print(
    f"{parse_int('15', culture='de-DE')} "
    f"{format_double(parse_double('1,5', culture='de-DE'))} "
    f"{parse_decimal('1,5', culture='de-DE')}"
)
print(f"{decimal_from_float(float32(0.1), 7)} {chr(97)} {chr(98)} c")
print(
    f"{to_text(boxed)} {format_number(real, culture='de-DE')} {DayOfWeek.FRIDAY.value}"
)
print(f"{format(5, 'b')} {to_base(-5, 2, 16)} {to_base(-whole, 8)} {format(wide, 'x')}")

bytes_ = list(base64.b64decode("AQL/"))
print(
    f"{bytes(bytes_).hex().upper()} {bytes(bytes_).hex()} "
    f"{base64.b64encode(bytes(list(bytes.fromhex('0102ff')))).decode()}"
)
print(
    f"{parse_int('15', 'Int64', culture='de-DE')} "
    f"{format_single(parse_single('1,5', culture='de-DE'))} "
    f"{bytes(bytes_[1:3]).hex().upper()}"
)

for type_ in [int, Int64, Char, Single, Decimal, bool, str]:
    changed = change_type(65, type_)
    print(f"{to_text(changed)} {type_name(type(changed))}")
