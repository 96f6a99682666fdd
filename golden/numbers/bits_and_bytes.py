import io
import struct
import sys

from unsharp_support import (
    ArgumentError,
    ArgumentOutOfRangeError,
    float32,
    format_double,
    format_single,
    int32,
    rotate_left,
    trailing_zeros,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

of_boolean = list(struct.pack("<?", True))
text = bytes(of_boolean).hex("-").upper()
if not 0 <= 0 < len(of_boolean):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_boolean) < 1:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {struct.unpack_from('<?', bytes(of_boolean), 0)[0]} "
    f"{struct.unpack_from('<?', bytes(of_boolean))[0]}"
)
of_int16 = list(struct.pack("<h", -2))
text = bytes(of_int16).hex("-").upper()
if not 0 <= 0 < len(of_int16):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_int16) < 2:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {struct.unpack_from('<h', bytes(of_int16), 0)[0]} "
    f"{struct.unpack_from('<h', bytes(of_int16))[0]}"
)
of_u_int16 = list(struct.pack("<H", 65534))
text = bytes(of_u_int16).hex("-").upper()
if not 0 <= 0 < len(of_u_int16):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_u_int16) < 2:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {struct.unpack_from('<H', bytes(of_u_int16), 0)[0]} "
    f"{struct.unpack_from('<H', bytes(of_u_int16))[0]}"
)
of_int32 = list(struct.pack("<i", -2))
text = bytes(of_int32).hex("-").upper()
if not 0 <= 0 < len(of_int32):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_int32) < 4:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {struct.unpack_from('<i', bytes(of_int32), 0)[0]} "
    f"{struct.unpack_from('<i', bytes(of_int32))[0]}"
)
of_u_int32 = list(struct.pack("<I", 2))
text = bytes(of_u_int32).hex("-").upper()
if not 0 <= 0 < len(of_u_int32):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_u_int32) < 4:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {struct.unpack_from('<I', bytes(of_u_int32), 0)[0]} "
    f"{struct.unpack_from('<I', bytes(of_u_int32))[0]}"
)
of_int64 = list(struct.pack("<q", -2))
text = bytes(of_int64).hex("-").upper()
if not 0 <= 0 < len(of_int64):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_int64) < 8:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {struct.unpack_from('<q', bytes(of_int64), 0)[0]} "
    f"{struct.unpack_from('<q', bytes(of_int64))[0]}"
)
of_u_int64 = list(struct.pack("<Q", 2))
text = bytes(of_u_int64).hex("-").upper()
if not 0 <= 0 < len(of_u_int64):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_u_int64) < 8:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {struct.unpack_from('<Q', bytes(of_u_int64), 0)[0]} "
    f"{struct.unpack_from('<Q', bytes(of_u_int64))[0]}"
)
of_single = list(struct.pack("<f", float32(0.1)))
text = bytes(of_single).hex("-").upper()
if not 0 <= 0 < len(of_single):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_single) < 4:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {format_single(struct.unpack_from('<f', bytes(of_single), 0)[0])} "
    f"{format_single(struct.unpack_from('<f', bytes(of_single))[0])}"
)
of_double = list(struct.pack("<d", 0.1))
text = bytes(of_double).hex("-").upper()
if not 0 <= 0 < len(of_double):
    raise ArgumentOutOfRangeError("Index was out of range.")
if len(of_double) < 8:
    raise ArgumentError("The array is not long enough.")
print(
    f"{text} {format_double(struct.unpack_from('<d', bytes(of_double), 0)[0])} "
    f"{format_double(struct.unpack_from('<d', bytes(of_double))[0])}"
)
print(f"True {bytes(of_double[1:3]).hex('-').upper()}")
print(
    f"{struct.unpack('<q', struct.pack('<d', 0.5))[0]} "
    f"{format_double(struct.unpack('<d', struct.pack('<q', 1 << 62))[0])}"
)
print(
    f"{struct.unpack('<i', struct.pack('<f', -0.5))[0]} "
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
    f"{(some_int32 | 1).bit_length() - 1} "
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
    f"{(some_int64 | 1).bit_length() - 1} "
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
print(f"{rotate_left(3 % 2**32, 31, 32)} {rotate_left(3 % 2**32, -1, 32)}")
print(chr(struct.unpack_from("<H", bytes(list(struct.pack("<H", ord("é")))), 0)[0]))
