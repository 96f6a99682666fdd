import io
import math
import sys

from unsharp_support import (
    error_message,
    format_fixed,
    format_rounded,
    parse_int,
    parse_int32,
    try_parse_int32,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

for x in [2.675, 0.125, -0.001, 1234567.891, 1e21, math.nan, -math.inf]:
    print(f"{format_fixed(x, '.2f')} {format_fixed(x, ',.1f')} {format_rounded(x, 2)}")

for i in range(1, 3):
    print(f"{i / 3.0:.3f}")

for text in [
    " +12\t",
    "-0002147483648",
    "2147483648",
    "99999999999999",
    "0",
    "1_0",
    "",
    "- 1",
    "7\x00",
    "١",
    None,
]:
    try:
        print(f"{try_parse_int32(text) is not None} {parse_int32(text)}")
    except Exception as error:
        print(error_message(error))

print(123456789012345678901234567890 + parse_int("-1", "BigInteger"))
