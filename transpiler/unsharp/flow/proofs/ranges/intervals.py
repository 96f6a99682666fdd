"""Arithmetic on closed intervals of integers, without any wrapping."""

from __future__ import annotations

from collections.abc import Iterable

from unsharp.model import bound, types

Interval = tuple[int, int]

# Stands for "any size", so that a BigInteger has limits too. Only its sign means anything.
UNBOUNDED: Interval = (-(2**200), 2**200)
# Of any array, string or collection.
SIZE: Interval = (0, 0x7FFF_FFC7)
# By definition, which is far quicker to look up than a type.
_LIMITS: dict[object, Interval] = {
    getattr(type_, "definition", None): ends
    for type_, ends in (types.INTEGER_LIMITS | {types.CHAR: (0, 0xFFFF)}).items()
}


def is_integral(type_: types.Type) -> bool:
    return getattr(type_, "definition", None) in _LIMITS


def is_big(type_: types.Type) -> bool:
    return isinstance(type_, types.NamedType) and (
        type_.definition.name == "BigInteger" and type_.definition.is_library
    )


def has_range(type_: types.Type) -> bool:
    return is_integral(type_) or is_big(type_)


def limits(type_: types.Type) -> Interval:
    return _LIMITS.get(getattr(types.without_nullable(type_), "definition", None), UNBOUNDED)


def bits(type_: types.Type) -> int:
    low, high = limits(type_)
    return (high - low).bit_length()


def within(inner: Interval, outer: Interval) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def contains(interval: Interval, value: int) -> bool:
    return interval[0] <= value <= interval[1]


def hull(intervals: Iterable[Interval | None]) -> Interval | None:
    """None is the empty interval."""
    found = None
    for interval in intervals:
        if found is None or interval is None:
            found = found or interval
        elif not within(interval, found):
            found = min(found[0], interval[0]), max(found[1], interval[1])
    return found


def meet(first: Interval, second: Interval) -> Interval | None:
    if second[0] <= first[0] <= first[1] <= second[1]:
        return first
    low, high = max(first[0], second[0]), min(first[1], second[1])
    return (low, high) if low <= high else None


def magnitude(interval: Interval) -> int:
    return max(-interval[0], interval[1])


def absolute(interval: Interval) -> Interval:
    return max(interval[0], -interval[1], 0), magnitude(interval)


def restricted(value: Interval, operator: str, other: Interval) -> Interval | None:
    """What remains of `value` where `value operator other` holds."""
    low, high = value
    if operator == "!=":
        if other[0] == other[1]:
            low, high = low + (low == other[0]), high - (high == other[0])
        return meet(value, (low, high))
    if operator in ("<", "<=", "=="):
        high = other[1] - (operator == "<")
    if operator in (">", ">=", "=="):
        low = other[0] + (operator == ">")
    return meet(value, (low, high))


def unary(operator: str, operand: Interval, type_: types.Type) -> Interval:
    low, high = operand
    if operator == "~":
        all_ones = sum(limits(type_))
        return all_ones - high, all_ones - low
    return (-high, -low) if operator == "-" else operand


def binary(operator: str, left: Interval, right: Interval, type_: types.Type) -> Interval:
    match operator:
        case "+":
            return left[0] + right[0], left[1] + right[1]
        case "-":
            return left[0] - right[1], left[1] - right[0]
        case "*":
            return _span(a * b for a in left for b in right)
        case "/":
            divisors = [b for b in (*right, -1, 1) if b and contains(right, b)] or [1]
            return _span(
                abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1) for a in left for b in divisors
            )
        case "%":
            most = max(magnitude(right) - 1, 0)
            return max(min(left[0], 0), -most), min(max(left[1], 0), most)
        case "<<" | ">>" | ">>>":
            return _shifted(operator, left, right, type_)
    return _bitwise(operator, left, right)


def _span(values: Iterable[int]) -> Interval:
    ordered = sorted(values)
    return ordered[0], ordered[-1]


def _shifted(operator: str, value: Interval, count: Interval, type_: types.Type) -> Interval:
    width = bits(type_)
    if count[0] == count[1]:
        count = (count[0] % width,) * 2
    elif not within(count, (0, width - 1)):
        count = 0, width - 1
    if operator == ">>>" and value[0] < 0:
        return (0, (2**width - 1) >> count[0]) if count[0] else limits(type_)
    return _span(a << b if operator == "<<" else a >> b for a in value for b in count)


def _bitwise(operator: str, left: Interval, right: Interval) -> Interval:
    natural = [high for low, high in (left, right) if low >= 0]
    if operator == "&" and natural:
        return 0, min(natural)
    size = 2 ** max((~end if end < 0 else end).bit_length() for end in (*left, *right))
    return (0 if len(natural) == 2 else -size), size - 1


def widened_operand(expr: bound.Expr) -> bound.Expr:
    """Without the conversions that keep an integer's value."""
    while (
        isinstance(expr, bound.Convert)
        and expr.kind in (bound.ConversionKind.NUMERIC, bound.ConversionKind.IDENTITY)
        and is_integral(expr.type)
        and within(limits(expr.operand.type), limits(expr.type))
    ):
        expr = expr.operand
    return expr
