"""Comparisons of numbers and characters."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.proofs.ranges import intervals
from unsharp.flow.proofs.ranges.intervals import widened_operand
from unsharp.flow.values.sources import library_member, operands_of
from unsharp.lowering.context import Context
from unsharp.lowering.values import floats, integers, ordering
from unsharp.model import bound, types

OPERATORS = ("==", "!=", "<", "<=", ">", ">=")


def compare(ctx: Context, expr: bound.Binary) -> core.Expr:
    if relation := ordering.relation(ctx, expr):
        return relation
    if expr.right.constant == 0 and (signed := _under_sign(expr.left)):
        return build.compare(ctx.value(signed[0]), expr.operator, ctx.value(signed[1]))
    left, right = widened_operand(expr.left), widened_operand(expr.right)
    is_equality = expr.operator in ("==", "!=")
    if left.type == right.type == types.CHAR:
        return build.compare(ctx.value(left), expr.operator, ctx.value(right))
    if types.is_integer(expr.left.type):
        is_zero_test = is_equality and isinstance(right, bound.Literal) and right.constant == 0
        first = integers.tested_for_zero(ctx, expr.left) if is_zero_test else ctx.value(expr.left)
        return build.compare(first, expr.operator, ctx.value(expr.right))
    operands = [floats.compared(ctx, expr.left), floats.compared(ctx, expr.right)]
    is_total = is_equality or expr.left.type == types.DECIMAL or floats.is_finite(ctx, left, right)
    return core.Compare(operands, [expr.operator], is_total)


def _under_sign(value: bound.Expr) -> list[bound.Expr] | None:
    """The two whole numbers whose order `Sign` or `Compare` gives."""
    member, operands = library_member(value), operands_of(value)
    if member is None or (member.name, len(operands)) not in (("Sign", 1), ("Compare", 2)):
        return None
    zero = bound.Literal(type=types.INT, constant=0)
    return [*operands, zero][:2] if intervals.has_range(operands[0].type) else None
