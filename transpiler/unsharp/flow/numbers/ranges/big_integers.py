"""The range of a `BigInteger`. Beyond 64 bits, all that is kept of a bound is its sign."""

from __future__ import annotations

from unsharp.flow.numbers.ranges import intervals
from unsharp.flow.numbers.ranges.intervals import UNBOUNDED, Interval
from unsharp.flow.numbers.ranges.solver import Equation, fixed
from unsharp.flow.values.value_flow import library_member, operands_of
from unsharp.model import bound

_LARGE = 2**64
_CONSTANTS = {"Zero": 0, "One": 1, "MinusOne": -1}
_OPERATORS = {
    **dict.fromkeys(["op_Addition", "Add", "op_Increment"], "+"),
    **dict.fromkeys(["op_Subtraction", "Subtract", "op_Decrement"], "-"),
    **dict.fromkeys(["op_Multiply", "Multiply"], "*"),
    **dict.fromkeys(["op_Division", "Divide"], "/"),
    **dict.fromkeys(["op_Modulus", "Remainder"], "%"),
}


def big_result(expr: bound.Expr) -> Equation | None:
    """None unless the library computes it."""
    member, operands = library_member(expr), operands_of(expr)
    if isinstance(expr, bound.Binary):
        member, operands = expr.method, [expr.left, expr.right]
    elif isinstance(expr, bound.Unary | bound.Convert):
        member, operands = expr.method, [expr.operand]
    if member is None or not member.is_library:
        return None
    if member.owner is None or member.owner.name != "BigInteger":
        return fixed(UNBOUNDED)
    if member.name in _CONSTANTS:
        return fixed((_CONSTANTS[member.name],) * 2)
    if operator := _OPERATORS.get(member.name):
        return Equation(
            UNBOUNDED,
            operands,
            lambda a, b=(1, 1): _signs_beyond_64_bits(intervals.binary(operator, a, b, expr.type)),
        )
    if member.name in (".ctor", "op_Implicit"):
        return Equation(UNBOUNDED, operands)
    if member.name in ("Pow", "ModPow"):
        return Equation(UNBOUNDED, operands[:1], lambda a: _natural_if(a[0] >= 0))
    return fixed(_natural_if(member.name in ("Abs", "GreatestCommonDivisor")))


def _natural_if(is_natural: bool) -> Interval:
    return (0, UNBOUNDED[1]) if is_natural else UNBOUNDED


def _signs_beyond_64_bits(exact: Interval) -> Interval:
    low, high = exact
    return (
        UNBOUNDED[0] if low < -_LARGE else min(low, _LARGE),
        UNBOUNDED[1] if high > _LARGE else max(high, -_LARGE),
    )
