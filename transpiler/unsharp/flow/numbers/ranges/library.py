"""What is known about the results of library members."""

from __future__ import annotations

import math
from collections.abc import Callable

from unsharp.flow.numbers.ranges import intervals
from unsharp.flow.numbers.ranges.definitions import widened_operand
from unsharp.flow.numbers.ranges.intervals import SIZE, Interval
from unsharp.flow.numbers.ranges.solver import Equation, fixed
from unsharp.model import bound, types

_SIZES = "Length Count GetLength Rank Capacity Index"
_SEARCHES = "IndexOf LastIndexOf IndexOfAny FindIndex FindLastIndex GetUpperBound"
_RESULTS: dict[str, Interval] = {
    **dict.fromkeys(_SIZES.split(), SIZE),
    **dict.fromkeys(_SEARCHES.split(), (-1, SIZE[1])),
    **dict.fromkeys(["PopCount", "LeadingZeroCount", "TrailingZeroCount", "Log2"], (0, 64)),
    **dict.fromkeys(["Hour", "Minute", "Second", "Millisecond"], (0, 999)),
    **dict.fromkeys(["Year", "Month", "Day", "DayOfYear", "DaysInMonth"], (1, 9999)),
    **dict.fromkeys(["LongCount", "LongLength", "ElapsedMilliseconds"], (0, 2**62)),
    "Sign": (-1, 1),
}
_FUNCTIONS: dict[tuple[str, int], Callable[..., Interval]] = {
    ("Abs", 1): intervals.absolute,
    ("Min", 2): lambda a, b: (min(a[0], b[0]), min(a[1], b[1])),
    ("Max", 2): lambda a, b: (max(a[0], b[0]), max(a[1], b[1])),
    ("Clamp", 3): lambda _, low, high: (low[0], high[1]),
    ("Next", 0): lambda: (0, 2**31 - 2),
    ("Next", 1): lambda stop: (0, max(stop[1] - 1, 0)),
    ("Next", 2): lambda start, stop: (start[0], max(stop[1] - 1, start[1])),
}


def library_result(use: bound.Call | bound.PropertyAccess) -> Equation:
    limits = intervals.limits(use.type)
    member = use.method if isinstance(use, bound.Call) else use.member
    if member.name in _RESULTS and types.is_integer(member.type):
        return fixed(intervals.meet(_RESULTS[member.name], limits) or limits)
    operands = [argument.value for argument in use.arguments if not argument.is_named]
    function = _FUNCTIONS.get((member.name, len(use.arguments)))
    if function and [operand.type for operand in operands] == [use.type] * len(use.arguments):
        return Equation(limits, operands, function)
    return fixed(limits)


def truncated_real(cast: bound.Convert) -> Equation:
    """A square root is the one real number that is commonly cut to an integer to count with."""
    limits = intervals.limits(cast.type)
    root = cast.operand
    while _math_name(root) in ("Floor", "Ceiling", "Round") and isinstance(root, bound.Call):
        root = root.arguments[0].value
    if _math_name(root) != "Sqrt" or not isinstance(root, bound.Call):
        return fixed(limits)
    square = root.arguments[0].value
    square = widened_operand(square.operand) if isinstance(square, bound.Convert) else square

    def compute(value: Interval) -> Interval:
        high = math.isqrt(max(value[1], 0)) + 1
        return (0, high) if high <= limits[1] or intervals.bits(cast.type) >= 32 else limits

    return Equation(limits, [square], compute)


def _math_name(expr: bound.Expr) -> str:
    is_math = isinstance(expr, bound.Call) and types.is_named(
        expr.owner or expr.type, "System.Math"
    )
    return expr.method.name if is_math and isinstance(expr, bound.Call) else ""
