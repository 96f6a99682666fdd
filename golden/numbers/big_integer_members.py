import math
import sys

from unsharp_support import (
    Decimal96,
    big_mod_pow,
    big_to_float,
    div,
    float32,
    format_double,
    format_number,
    format_single,
    ieee_log,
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
    f"{format_number(ieee_log(power), 'F6')} "
    f"{format_number(math.log(power, 7.0), 'F6')} "
    f"{format_number(ieee_log(power, math.log10), 'F6')}"
)
print(
    f"{power == 0} {power == 1} {power % 2 == 0} "
    f"{power > 0 and power.bit_count() == 1} {sign_of(debt)} "
    f"{max(debt, ~debt).bit_length()}"
)
print(
    "0 -1 "
    f"{int.from_bytes(list(debt.to_bytes(max(debt, ~debt).bit_length() // 8 + 1, 'little', signed=True)), 'little', signed=True)} "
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
    f"{format_single(float32(big_to_float(power)))} {(power | 1).bit_length() - 1} "
    f"{Decimal96(power):zf}"
)
