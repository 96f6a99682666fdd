"""Comparisons of numbers and characters."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.ranges.definitions import widened_operand
from unsharp.lowering import ordering
from unsharp.lowering.context import Context
from unsharp.lowering.operators import floats, integers
from unsharp.model import bound, types

OPERATORS = ("==", "!=", "<", "<=", ">", ">=")


def compare(ctx: Context, expr: bound.Binary) -> core.Expr:
    if relation := ordering.relation(ctx, expr):
        return relation
    left, right = widened_operand(expr.left), widened_operand(expr.right)
    is_equality = expr.operator in ("==", "!=")
    if left.type == right.type == types.CHAR:
        return build.compare(ctx.value(left), expr.operator, ctx.value(right))
    if types.is_integer(expr.left.type):
        is_zero_test = is_equality and isinstance(right, bound.Literal) and right.constant == 0
        first = integers.tested_for_zero(ctx, expr.left) if is_zero_test else ctx.value(expr.left)
        return build.compare(first, expr.operator, ctx.value(expr.right))
    operands = [floats.compared(ctx, expr.left), floats.compared(ctx, expr.right)]
    is_total = is_equality or expr.left.type == types.DECIMAL or not floats.expects_nan(ctx)
    return core.Compare(operands, [expr.operator], is_total)
