import io
import math
import sys
from decimal import ROUND_HALF_UP

from unsharp_support import (
    INT32_MAX,
    INT32_MIN,
    UINT64_MAX,
    Decimal96,
    ceil_double,
    decimal_from_float,
    decimal_to_float,
    float32,
    format_complex,
    format_fixed,
    format_single,
    ieee,
    round_double,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

for x in [1000.0, -3.0, -0.0, 0.3, math.nan, math.inf]:
    y = float32(x)
    print(
        f"{INT32_MIN if x == 0 else math.frexp(x)[1] - 1 if math.isfinite(x) else INT32_MAX} "
        f"{not math.isnan(x) and math.copysign(1, x) > 0} {x % 2 == 0} "
        f"{abs(x) % 2 == 1}"
    )
    print(
        f"{not math.isnan(y) and math.copysign(1, y) > 0} {y % 2 == 0} "
        f"{abs(y) % 2 == 1}"
    )

weight = -2.5
print(
    f"{format_single(round(weight, 0))} "
    f"{format_single(round_double(weight, 0, ROUND_HALF_UP))}"
)
value = float32(weight / 2)
other_value = float32(weight / 2)
print(
    f"{format_single(float32(round_double(float32(value * 10**1), 0) / 10**1 if abs(value) < 100000000.0 else value))} "
    f"{format_single(float32(round_double(float32(other_value * 10**1), 0, ROUND_HALF_UP) / 10**1 if abs(other_value) < 100000000.0 else other_value))}"
)
print(
    f"{format_single(float(math.floor(weight)))} {format_single(ceil_double(weight))} "
    f"{format_single(math.modf(weight)[1])}"
)
sine, cosine = float32(ieee(math.sin, weight)), float32(ieee(math.cos, weight))
print(
    f"{format_fixed(sine, '.4f')} {format_fixed(cosine, '.4f')} {divmod(17, 5)} "
    f"{divmod(UINT64_MAX, 10)}"
)

print(
    f"{Decimal96(decimal_from_float(float32(0.1), 7)):zf} "
    f"{Decimal96(9007199254740993):zf} {Decimal96(18000000000000000001):zf}"
)
print(
    f"{int(Decimal96('7.9'))} {int(-Decimal96('7.9'))} "
    f"{format_single(float32(decimal_to_float(Decimal96('0.1'))))} x"
)

big = -(3**50)
print(f"{big % 2 == 0} {big % 2 == 1} {big < 0}")
z = complex(3.0, 4.0)
print(
    f"{format_complex(-z)} {format_complex(complex(1) / z if z else complex(0), 'F3')} "
    f"{format_complex(z, 'F1')}"
)
