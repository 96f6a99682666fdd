import io
import math
import sys

from unsharp_support import (
    divide,
    floor_double,
    format_double,
    format_single,
    ieee,
    ieee_log,
    ieee_max,
    ieee_pow,
    log_in_base,
    parse_double,
    saturate,
)


# A zero reaches a divisor, so infinities and NaN are kept.
def ratio(part: float, whole: float) -> float:
    return divide(part, whole)


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

endless, unknown = ratio(1.0, 0.0), ratio(0.0, 0.0)
print(
    f"{format_double(endless)} {format_double(unknown)} "
    f"{format_double(ratio(1.0, 4.0))} {not unknown < 1} "
    f"{format_double(ieee_max(1.0, unknown))}"
)
print(
    f"{saturate(endless, 'Int32')} {saturate(-endless, 'Int64')} "
    f"{saturate(unknown, 'Int32')} {saturate(endless, 'Int32') & 0xFF} "
    f"{format_double(ieee(math.fmod, endless, 2))}"
)
print(
    f"{format_double(ieee(math.sin, endless))} {format_double(ieee(math.atanh, 1))} "
    f"{format_double(ieee(math.sinh, -endless))} "
    f"{format_double(ieee_log(-endless, math.log10))}"
)
print(
    f"{format_double(floor_double(endless))} {format_double(log_in_base(8, unknown))} "
    f"{format_double(ieee_pow(-endless, 3))}"
)
print(f"{math.isnan(unknown)} {math.isfinite(endless)} {math.isinf(endless)}")
print(f"{endless == math.inf} {endless == -math.inf}")
print(
    f"{math.isnan(-0.0) or math.copysign(1, -0.0) < 0} {endless.is_integer()} "
    f"{format_double(parse_double('-∞'))}"
)
print(f"{format_double(math.nan)} {format_double(math.inf)} {format_double(-math.inf)}")

large = math.inf
print(f"{math.isnan(large)} {math.isfinite(large)} {math.isinf(large)}")
print(f"{large == math.inf} {large == -math.inf}")
print(f"{math.isnan(large) or math.copysign(1, large) < 0} {(2.0).is_integer()}")
print(f"{format_single(math.nan)} {format_single(math.inf)} {format_single(-math.inf)}")
