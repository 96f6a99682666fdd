"""Operators on `bool`."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.lowering.context import Context
from unsharp.model import bound, types


def chain(expr: bound.Binary, lower: Callable[[bound.Expr], core.Expr]) -> core.Expr:
    """A run of `&&`, or of `||`."""
    operands: list[bound.Expr] = []
    rest: bound.Expr = expr
    while isinstance(rest, bound.Binary) and rest.operator == expr.operator and not rest.method:
        operands.append(rest.right)
        rest = rest.left
    join = build.all_of if expr.operator == "&&" else build.any_of
    return join(*map(lower, [rest, *reversed(operands)]))


def opposite(ctx: Context, operand: bound.Expr) -> core.Expr:
    return build.negate(ctx.condition(operand))


def as_bool(condition: core.Expr) -> core.Expr:
    return condition if _is_bool(condition) else build.call("bool", condition)


def _is_bool(value: core.Expr) -> bool:
    match value:
        case core.Unary("not") | core.Compare() | core.Constant(bool()):
            return True
        case core.Logical(_, operands):
            return all(map(_is_bool, operands))
        case core.Sequence(_, result):
            return _is_bool(result)
    return value.type == types.BOOL


def binary(ctx: Context, expr: bound.Binary) -> core.Expr:
    """`==`, `!=`, and the operators that evaluate both sides."""
    if expr.operator not in ("==", "!="):
        return core.Binary(ctx.value(expr.left), expr.operator, ctx.value(expr.right))
    for tested, other in (expr.left, expr.right), (expr.right, expr.left):
        if isinstance(other, bound.Literal):
            is_same = other.constant == (expr.operator == "==")
            return ctx.value(tested) if is_same else as_bool(opposite(ctx, tested))
    return build.compare(ctx.value(expr.left), expr.operator, ctx.value(expr.right))
