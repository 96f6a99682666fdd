import io
import struct
import sys

from unsharp_support import (
    checked_count,
    dashed_hex,
    float32,
    format_double,
    format_single,
    int32,
    pack_real,
    rotate_left,
    trailing_zeros,
    unpack_at,
    unpack_span,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

of_boolean = list(struct.pack("<?", True))
print(
    f"{bytes(of_boolean).hex('-').upper()} {unpack_at('<?', of_boolean, 0)} "
    f"{unpack_span('<?', of_boolean)}"
)
of_int16 = list(struct.pack("<h", -2))
print(
    f"{bytes(of_int16).hex('-').upper()} {unpack_at('<h', of_int16, 0)} "
    f"{unpack_span('<h', of_int16)}"
)
of_u_int16 = list(struct.pack("<H", 65534))
print(
    f"{bytes(of_u_int16).hex('-').upper()} {unpack_at('<H', of_u_int16, 0)} "
    f"{unpack_span('<H', of_u_int16)}"
)
of_int32 = list(struct.pack("<i", -2))
print(
    f"{bytes(of_int32).hex('-').upper()} {unpack_at('<i', of_int32, 0)} "
    f"{unpack_span('<i', of_int32)}"
)
of_u_int32 = list(struct.pack("<I", 2))
print(
    f"{bytes(of_u_int32).hex('-').upper()} {unpack_at('<I', of_u_int32, 0)} "
    f"{unpack_span('<I', of_u_int32)}"
)
of_int64 = list(struct.pack("<q", -2))
print(
    f"{bytes(of_int64).hex('-').upper()} {unpack_at('<q', of_int64, 0)} "
    f"{unpack_span('<q', of_int64)}"
)
of_u_int64 = list(struct.pack("<Q", 2))
print(
    f"{bytes(of_u_int64).hex('-').upper()} {unpack_at('<Q', of_u_int64, 0)} "
    f"{unpack_span('<Q', of_u_int64)}"
)
of_single = list(pack_real("<f", float32(0.1)))
print(
    f"{bytes(of_single).hex('-').upper()} "
    f"{format_single(unpack_at('<f', of_single, 0))} "
    f"{format_single(unpack_span('<f', of_single))}"
)
of_double = list(pack_real("<d", 0.1))
print(
    f"{bytes(of_double).hex('-').upper()} "
    f"{format_double(unpack_at('<d', of_double, 0))} "
    f"{format_double(unpack_span('<d', of_double))}"
)
print(f"True {dashed_hex(of_double, 1, 2)}")
print(
    f"{struct.unpack('<q', pack_real('<d', 0.5))[0]} "
    f"{format_double(struct.unpack('<d', struct.pack('<q', 1 << 62))[0])}"
)
print(
    f"{struct.unpack('<i', pack_real('<f', -0.5))[0]} "
    f"{format_single(struct.unpack('<f', struct.pack('<i', 1 << 30))[0])}"
)

some_byte = 40
print(
    f"{some_byte.bit_count()} {8 - some_byte.bit_length()} "
    f"{trailing_zeros(some_byte, 8)}"
)
print(
    f"{(some_byte | 1).bit_length() - 1} {some_byte > 0 and some_byte.bit_count() == 1}"
)

some_int32 = 40
print(
    f"{(some_int32 % 2**32).bit_count()} {32 - (some_int32 % 2**32).bit_length()} "
    f"{trailing_zeros(some_int32, 32)}"
)
print(
    f"{(checked_count(some_int32, 'value') | 1).bit_length() - 1} "
    f"{some_int32 > 0 and some_int32.bit_count() == 1}"
)

some_u_int32 = 40
print(
    f"{some_u_int32.bit_count()} {32 - some_u_int32.bit_length()} "
    f"{trailing_zeros(some_u_int32, 32)}"
)
print(
    f"{(some_u_int32 | 1).bit_length() - 1} "
    f"{some_u_int32 > 0 and some_u_int32.bit_count() == 1}"
)
print(
    f"{some_u_int32.bit_count()} {32 - some_u_int32.bit_length()} "
    f"{trailing_zeros(some_u_int32, 32)}"
)
print(
    f"{(some_u_int32 | 1).bit_length() - 1} "
    f"{some_u_int32 > 0 and some_u_int32.bit_count() == 1}"
)
print(f"{rotate_left(some_u_int32, 29, 32)} {rotate_left(some_u_int32, -5, 32)}")

some_int64 = 40
print(
    f"{(some_int64 % 2**64).bit_count()} {64 - (some_int64 % 2**64).bit_length()} "
    f"{trailing_zeros(some_int64, 64)}"
)
print(
    f"{(checked_count(some_int64, 'value') | 1).bit_length() - 1} "
    f"{some_int64 > 0 and some_int64.bit_count() == 1}"
)

some_u_int64 = 40
print(
    f"{some_u_int64.bit_count()} {64 - some_u_int64.bit_length()} "
    f"{trailing_zeros(some_u_int64, 64)}"
)
print(
    f"{(some_u_int64 | 1).bit_length() - 1} "
    f"{some_u_int64 > 0 and some_u_int64.bit_count() == 1}"
)
print(
    f"{some_u_int64.bit_count()} {64 - some_u_int64.bit_length()} "
    f"{trailing_zeros(some_u_int64, 64)}"
)
print(
    f"{(some_u_int64 | 1).bit_length() - 1} "
    f"{some_u_int64 > 0 and some_u_int64.bit_count() == 1}"
)
print(f"{rotate_left(some_u_int64, 29, 64)} {rotate_left(some_u_int64, -5, 64)}")
print(
    f"{trailing_zeros(-8, 32)} {-8 > 0 and (-8).bit_count() == 1} "
    f"{(-8 % 2**32).bit_count()}"
)
print(
    f"{(1 << (4).bit_length()) % 2**32} {int32(rotate_left(1 % 2**32, 31, 32))} "
    f"{int32(rotate_left(-2 % 2**32, -1, 32))}"
)
print(f"{rotate_left(3, 31, 32)} {rotate_left(3, -1, 32)}")
print(chr(unpack_at("<H", list(struct.pack("<H", ord("é"))), 0)))
