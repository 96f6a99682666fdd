"""Arithmetic on intervals of `double`, `float` and `decimal`.

A value may be NaN just when an end of its interval is infinite. Rounding keeps the order of
numbers, so the ends of a `double` are computed as the program computes the value.
"""

from __future__ import annotations

import math
import operator
import struct
from collections.abc import Callable, Iterable

from unsharp.model import types

Reals = tuple[float, float]

ANY: Reals = (-math.inf, math.inf)
LIMITS: dict[types.Type, Reals] = {
    types.DOUBLE: ANY,
    types.FLOAT: ANY,
    types.DECIMAL: (-8e28, 8e28),
}
# For a `decimal`: the relative error of computing with a `double`, and the least size that counts.
_DECIMAL_ERROR = 1e-13
_SINGLE = struct.Struct("f")
_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}


def is_finite(value: Reals) -> bool:
    return -math.inf < value[0] and value[1] < math.inf


def spanning(ends: Iterable[float], *operands: Reals) -> Reals:
    """The hull of some results, which may be NaN if an operand may."""
    ordered = sorted(ends)
    low, high = ordered[0], ordered[-1]
    is_lost = is_finite((low, high)) and not all(map(is_finite, operands))
    return (low, math.inf) if is_lost else (low, high)


def padded(value: Reals, error: float, least: float = 0.0) -> Reals:
    """Widened by a relative error. A value under `least` may also become zero, or that."""
    low, high = min(value[0], 1e308), max(value[1], -1e308)
    low = 0.0 if 0 <= low < least else min(low - abs(low) * error, -least if low < 0 else low)
    high = 0.0 if -least < high <= 0 else max(high + abs(high) * error, least if high > 0 else high)
    return low, high


def rounded(value: Reals, type_: types.Type) -> Reals:
    """A result that was computed as a `double`."""
    type_ = types.without_nullable(type_)
    if type_ == types.FLOAT:
        return _single(value[0]), _single(value[1])
    return padded(value, _DECIMAL_ERROR, _DECIMAL_ERROR) if type_ == types.DECIMAL else value


def _single(number: float) -> float:
    try:
        return float(_SINGLE.unpack(_SINGLE.pack(number))[0])
    except OverflowError:
        return math.copysign(math.inf, number)


def binary(symbol: str, left: Reals, right: Reals) -> Reals:
    if symbol in ("/", "%") and right[0] <= 0 <= right[1]:
        return ANY
    if symbol == "%":
        most = max(-right[0], right[1])
        return spanning([max(min(left[0], 0.0), -most), min(max(left[1], 0.0), most)], left, right)
    ends = [_OPERATORS[symbol](a, b) for a in left for b in right]
    # Zero times an infinity, and their kin: the other corners have the extremes.
    return spanning((0.0 if math.isnan(end) else end for end in ends), left, right)


def absolute(value: Reals) -> Reals:
    return max(value[0], -value[1], 0.0), max(-value[0], value[1])


def restricted(value: Reals, symbol: str, other: Reals, is_inferred: bool) -> Reals | None:
    """What remains where `value symbol other` holds, or, if inferred, where its opposite fails."""
    low, high = value
    if symbol == "!=":
        if other[0] == other[1] and math.isfinite(other[0]):
            low = math.nextafter(low, math.inf) if low == other[0] else low
            high = math.nextafter(high, -math.inf) if high == other[0] else high
        return (low, high) if low <= high else None
    if is_inferred and not is_finite(other):
        return value
    if symbol in ("<", "<=", "==") and other[1] < math.inf:
        high = min(high, math.nextafter(other[1], -math.inf) if symbol == "<" else other[1])
    if symbol in (">", ">=", "==") and other[0] > -math.inf:
        low = max(low, math.nextafter(other[0], math.inf) if symbol == ">" else other[0])
    if is_inferred and not is_finite(value) and (low > high or is_finite((low, high))):
        return value
    return (low, high) if low <= high else None


def whole(value: Reals, limits: tuple[int, int], cut: Callable[[float], int]) -> tuple[int, int]:
    """As a cast gives it: stopped at the limits, and zero for NaN."""
    low, high = (cut(min(max(end, limits[0]), limits[1])) for end in value)
    return (low, high) if is_finite(value) else (min(low, 0), max(high, 0))
