import io
import math
import sys
from decimal import Decimal

from unsharp_support import (
    FLOAT32_MAX,
    INT32_MAX,
    INT32_MIN,
    INT64_MAX,
    INT64_MIN,
    UINT32_MAX,
    UINT64_MAX,
    compare,
    equals,
    float32,
    format_double,
    format_number,
    format_single,
    hash_code,
    int32,
    new_culture,
    require_value,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

german = new_culture("de-DE")

some_s_byte = 12
print(
    f"{some_s_byte - 20} {some_s_byte == some_s_byte} {equals(some_s_byte, '12')} "
    f"{some_s_byte == some_s_byte}"
)
print(
    f"{some_s_byte} {some_s_byte:.1f} {format_number(some_s_byte, culture=german)} "
    f"{format_number(some_s_byte, 'F1', german)}"
)
print("-128 127")

some_byte = 12
print(
    f"{some_byte - 20} {some_byte == some_byte} {equals(some_byte, '12')} "
    f"{some_byte == some_byte}"
)
print(
    f"{some_byte} {some_byte:.1f} {format_number(some_byte, culture=german)} "
    f"{format_number(some_byte, 'F1', german)}"
)
print("0 255")

some_int16 = 12
print(
    f"{some_int16 - 20} {some_int16 == some_int16} {equals(some_int16, '12')} "
    f"{some_int16 == some_int16}"
)
print(
    f"{some_int16} {some_int16:.1f} {format_number(some_int16, culture=german)} "
    f"{format_number(some_int16, 'F1', german)}"
)
print("-32768 32767")

some_u_int16 = 12
print(
    f"{some_u_int16 - 20} {some_u_int16 == some_u_int16} {equals(some_u_int16, '12')} "
    f"{some_u_int16 == some_u_int16}"
)
print(
    f"{some_u_int16} {some_u_int16:.1f} {format_number(some_u_int16, culture=german)} "
    f"{format_number(some_u_int16, 'F1', german)}"
)
print("0 65535")

some_int32 = 12
print(
    f"{compare(some_int32, 20)} {some_int32 == some_int32} {equals(some_int32, '12')} "
    f"{some_int32 == some_int32}"
)
print(
    f"{some_int32} {some_int32:.1f} {format_number(some_int32, culture=german)} "
    f"{format_number(some_int32, 'F1', german)}"
)
print(f"{INT32_MIN} {INT32_MAX}")

some_u_int32 = 12
print(
    f"{compare(some_u_int32, 20)} {some_u_int32 == some_u_int32} "
    f"{equals(some_u_int32, '12')} {int32(some_u_int32) == int32(some_u_int32)}"
)
print(
    f"{some_u_int32} {some_u_int32:.1f} {format_number(some_u_int32, culture=german)} "
    f"{format_number(some_u_int32, 'F1', german)}"
)
print(f"0 {UINT32_MAX}")

some_int64 = 12
print(
    f"{compare(some_int64, 20)} {some_int64 == some_int64} {equals(some_int64, '12')} "
    f"{int32(some_int64 ^ (some_int64 >> 32)) == int32(some_int64 ^ (some_int64 >> 32))}"
)
print(
    f"{some_int64} {some_int64:.1f} {format_number(some_int64, culture=german)} "
    f"{format_number(some_int64, 'F1', german)}"
)
print(f"{INT64_MIN} {INT64_MAX}")

some_u_int64 = 12
print(
    f"{compare(some_u_int64, 20)} {some_u_int64 == some_u_int64} "
    f"{equals(some_u_int64, '12')} "
    f"{int32(some_u_int64 ^ (some_u_int64 >> 32)) == int32(some_u_int64 ^ (some_u_int64 >> 32))}"
)
print(
    f"{some_u_int64} {some_u_int64:.1f} {format_number(some_u_int64, culture=german)} "
    f"{format_number(some_u_int64, 'F1', german)}"
)
print(f"0 {UINT64_MAX}")

some_single = 12.0
# TODO: this hash code may behave differently in Python: .NET leaves its value unspecified, and the program prints one
print(
    f"{compare(some_single, 20.0)} {equals(some_single, some_single)} "
    f"{equals(some_single, '12')} "
    f"{int32(hash(some_single)) == int32(hash(some_single))}"
)
print(
    f"{format_single(some_single)} {some_single:.1f} "
    f"{format_number(some_single, culture=german, bits=32)} "
    f"{format_number(some_single, 'F1', german)}"
)
print(
    f"{format_single(-FLOAT32_MAX)} {format_single(FLOAT32_MAX)} "
    f"{format_single(float32(1e-45))}"
)

some_double = 12.0
# TODO: this hash code may behave differently in Python: .NET leaves its value unspecified, and the program prints one
print(
    f"{compare(some_double, 20.0)} {equals(some_double, some_double)} "
    f"{equals(some_double, '12')} "
    f"{int32(hash(some_double)) == int32(hash(some_double))}"
)
print(
    f"{format_double(some_double)} {some_double:.1f} "
    f"{format_number(some_double, culture=german)} "
    f"{format_number(some_double, 'F1', german)}"
)
print(
    f"{format_double(-sys.float_info.max)} {format_double(sys.float_info.max)} "
    f"{format_double(math.ulp(0.0))}"
)

some_decimal = Decimal(12)
# TODO: this hash code may behave differently in Python: .NET leaves its value unspecified, and the program prints one
print(
    f"{compare(some_decimal, Decimal(20))} {some_decimal == some_decimal} "
    f"{equals(some_decimal, '12')} "
    f"{int32(hash(some_decimal)) == int32(hash(some_decimal))}"
)
print(
    f"{some_decimal} {some_decimal:.1f} {format_number(some_decimal, culture=german)} "
    f"{format_number(some_decimal, 'F1', german)}"
)

some_big = 12
# TODO: this hash code may behave differently in Python: .NET leaves its value unspecified, and the program prints one
print(
    f"{compare(some_big, 20)} {some_big == some_big} {equals(some_big, '12')} "
    f"{int32(hash(some_big)) == int32(hash(some_big))}"
)
print(
    f"{some_big} {format_number(some_big, 'F1')} "
    f"{format_number(some_big, culture=german)} {format_number(some_big, 'F1', german)}"
)

flag = True
print(f"{compare(flag, False)} {flag} {equals(flag, 1)} {int(flag)} {flag} True False")

none: int | None = None
some = 4
print(f"{hash_code(none)} {hash_code(some)} {none == some} {compare(none, some)}")
print(
    f"{some is not None} {require_value(some)} {none or 0} "
    f"{7 if none is None else none} {some == 4} {some}"
)
