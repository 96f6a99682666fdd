import math
import sys

from unsharp_support import (
    Decimal96,
    big_log,
    big_mod_pow,
    big_to_bytes,
    big_to_float,
    checked_count,
    div,
    float32,
    format_double,
    format_fixed,
    format_single,
    int32,
    narrow_int,
    rem,
    sign_of,
)

sys.set_int_max_str_digits(0)

power = 7**30
debt, following = -power, 1
following += 1
following -= 1
print(
    f"{power // 9} {power % 9} {div(debt, 9)} {rem(debt, 9)} {debt % 7 == 0} "
    f"{following}"
)
print(
    f"{power + debt} {power - debt} {power * 2} {power & 255} {debt | 255} "
    f"{power ^ debt} {~power}"
)
print(
    f"{power << 3} {debt >> 70} {power == debt} {power != debt} {power < debt} "
    f"{power <= debt} {power > debt} {power >= debt}"
)
print(f"{power + 1} {1 - power} {3 * power}")
print(f"{div(debt, 10)} {rem(debt, 10)} ({div(debt, 10)}, {rem(debt, 10)})")
quotient, rest = divmod(power, 10)
print(f"{quotient} {rest} {sign_of(debt)}")
print(f"{abs(debt)} {-debt} {min(debt, 1)} {max(debt, 1)}")
print(f"{pow(3, power, 1000)} {big_mod_pow(debt, 3, 1000)} {math.gcd(debt, 98)}")
print(
    f"{format_fixed(big_log(power), '.6f')} {format_fixed(big_log(power, 7.0), '.6f')} "
    f"{format_fixed(big_log(power, 10), '.6f')}"
)
print(
    f"{power == 0} {power == 1} {power % 2 == 0} "
    f"{power > 0 and power.bit_count() == 1} {sign_of(debt)} "
    f"{max(debt, ~debt).bit_length()}"
)
print(
    f"0 -1 {int.from_bytes(big_to_bytes(debt), 'little', signed=True)} "
    f"{int32(hash(power)) == int32(hash(-debt))}"
)

made = [
    1,
    2,
    3,
    4,
    5,
    6,
    7,
    8,
    ord("a"),
    int(9.9),
    int(-Decimal96("9.9")),
    1,
    2,
    3,
    4,
    int(5.5),
    int(Decimal96("6.5")),
]
print(" ".join(map(str, made)))
print(
    f"{narrow_int(following, 'SByte')} {narrow_int(following, 'Byte')} "
    f"{narrow_int(following, 'Int16')} {narrow_int(following, 'UInt16')} "
    f"{narrow_int(following, 'Int32')} {narrow_int(following, 'UInt32')} "
    f"{narrow_int(following, 'Int64')} {narrow_int(following, 'UInt64')}"
)
print(
    f"{format_double(big_to_float(power))} "
    f"{format_single(float32(big_to_float(power)))} "
    f"{(checked_count(power, 'value') | 1).bit_length() - 1} {Decimal96(power):zf}"
)
