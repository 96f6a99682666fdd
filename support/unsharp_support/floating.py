"""Floating point as IEEE 754 has it: NaN or an infinity where Python would raise."""

import math
import struct
from collections.abc import Callable
from typing import Any

__all__ = [
    "FLOAT32_MAX",
    "ceil_double",
    "divide",
    "float32",
    "floor_double",
    "ieee",
    "ieee_log",
    "ieee_max",
    "ieee_min",
    "ieee_pow",
    "ieee_sqrt",
    "log_in_base",
    "round_double",
    "sign_of",
]

FLOAT32_MAX = 3.4028234663852886e38
_SINGLE = struct.Struct("f")


def float32(value: float) -> float:
    """Round to the precision of a C# `float`."""
    if isinstance(value, int) and (extra := value.bit_length() - 53) > 0:
        # Rounding twice, by way of a double, could end on the wrong side of a tie.
        value = (value >> extra | bool(value % (1 << extra))) << extra
    try:
        rounded: float = _SINGLE.unpack(_SINGLE.pack(value))[0]
    except (OverflowError, struct.error):
        return math.inf if value > 0 else -math.inf
    return rounded


def divide(dividend: float, divisor: float) -> float:
    return dividend / divisor if divisor else dividend * math.copysign(math.inf, divisor)


def ieee(function: Callable[..., float], *arguments: float) -> float:
    """Call a function of the `math` module."""
    try:
        return function(*arguments)
    except ValueError:
        is_pole = function is math.atanh and abs(arguments[0]) == 1
        return arguments[0] * math.inf if is_pole else math.nan
    except OverflowError:
        return arguments[0] * math.inf if function in (math.sinh, math.ldexp) else math.inf


def ieee_sqrt(value: float) -> float:
    return math.sqrt(value) if value >= 0 else math.nan


def ieee_log(value: float, function: Callable[[float], float] = math.log) -> float:
    return function(value) if value > 0 else -math.inf if value == 0 else math.nan


def log_in_base(value: float, base: float, rounded: Callable[[float], float] = float) -> float:
    if base == 1 or (value != 1 and base in (0, math.inf)):
        return math.nan
    return rounded(ieee_log(value)) / rounded(ieee_log(base))


def ieee_pow(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (ValueError, OverflowError):
        if base < 0 and exponent % 1:
            return math.nan
        return math.copysign(math.inf, base) if exponent % 2 == 1 else math.inf


def ieee_max(first: float, second: float) -> float:
    """NaN if either is NaN. Zero is greater than negative zero."""
    if first == second:
        return first if math.copysign(1, first) > 0 else second
    return first if first > second or math.isnan(first) else second


def ieee_min(first: float, second: float) -> float:
    return -ieee_max(-first, -second)


def sign_of(value: Any) -> int:
    if isinstance(value, float) and math.isnan(value):
        raise ArithmeticError("Function does not accept floating point Not-a-Number values.")
    return 1 if value > 0 else -1 if value < 0 else 0


def ceil_double(value: float) -> float:
    """Round up. Unlike `math.ceil`, it keeps a float, and the sign of a zero."""
    return round_double(value, 0, "ROUND_CEILING")


def floor_double(value: float) -> float:
    """Round down. Unlike `math.floor`, it keeps a float, and the sign of a zero."""
    return float(math.floor(value)) if value and math.isfinite(value) else value


def round_double(value: float, digits: int = 0, rounding: str = "ROUND_HALF_EVEN") -> float:
    """Scale, round and scale back, as .NET does. `rounding` is a mode of the `decimal` module."""
    if not abs(value) < 1e16:
        return value
    scale = 10.0**digits
    scaled = value * scale
    fraction, whole = math.modf(abs(scaled))
    if rounding == "ROUND_HALF_EVEN":
        whole = round(abs(scaled))
    elif rounding == "ROUND_HALF_UP":
        whole += fraction >= 0.5
    elif rounding == ("ROUND_CEILING" if value > 0 else "ROUND_FLOOR"):
        whole += fraction > 0
    return math.copysign(whole / scale, value)
