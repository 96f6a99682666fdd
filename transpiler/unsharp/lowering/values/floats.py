"""Arithmetic on `float`, `double` and `decimal`."""

from __future__ import annotations

import math

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.numbers.float_domain import leaves_domain
from unsharp.flow.numbers.overflow import OverflowEvidence
from unsharp.flow.proofs.ranges import Ranges, intervals, reals
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.values import integers, literals
from unsharp.model import bound, types
from unsharp.model.types import Type

# The greatest integer below which a type holds them all.
_WHOLE_UP_TO: dict[Type, int] = {types.FLOAT: 2**24, types.DOUBLE: 2**53, types.DECIMAL: 2**96}


def expects_nan(ctx: Context) -> bool:
    """For code that only passes NaN or an infinity on, and so adds nothing to the note."""
    return ctx.options.exact or ctx.fact(leaves_domain)


def may_leave_domain(ctx: Context) -> bool:
    return ctx.fact(leaves_domain) or not ctx.may_assume(Assumption.FLOAT_IN_DOMAIN)


def is_finite(ctx: Context, *numbers: bound.Expr) -> bool:
    """Whether none is NaN or infinite, or may be taken not to be."""
    ranges = ctx.fact(Ranges)
    return not expects_nan(ctx) or all(reals.is_finite(ranges.of_real(n)) for n in numbers)


def rounded(value: core.Expr, type_: Type) -> core.Expr:
    """A result that was computed as a `double`."""
    return integers.pure("float32", value) if type_ == types.FLOAT else value


def holds_exactly(ctx: Context, integer: bound.Expr, type_: Type) -> bool:
    return intervals.magnitude(ctx.fact(Ranges).of(integer)) <= _WHOLE_UP_TO[type_]


def promoted_integer(ctx: Context, operand: bound.Expr) -> bound.Expr | None:
    """The integer under a conversion that Python makes by itself, beside a value of that type."""
    if not isinstance(operand, bound.Convert) or operand.kind is not bound.ConversionKind.NUMERIC:
        return None
    integer = operand.operand
    if not types.is_integer(integer.type) or operand.type not in _WHOLE_UP_TO:
        return None
    is_same = operand.type != types.FLOAT or holds_exactly(ctx, integer, types.FLOAT)
    return integer if is_same else None


def unpromoted(ctx: Context, operand: bound.Expr) -> core.Expr:
    """For a function that takes an `int` as it takes the converted value."""
    return ctx.value(promoted_integer(ctx, operand) or operand)


def compared(ctx: Context, operand: bound.Expr) -> core.Expr:
    """Python compares an `int` with a `float` exactly, where C# first rounds a `long`."""
    integer = promoted_integer(ctx, operand)
    if integer is None or holds_exactly(ctx, integer, operand.type):
        return ctx.value(integer or operand)
    least = intervals.absolute(ctx.fact(Ranges).of(integer))[0]
    is_large = least > 2**53 or ctx.options.exact or ctx.fact(OverflowEvidence).is_extreme(integer)
    return ctx.value(operand if is_large else integer)


def binary(ctx: Context, expr: bound.Binary) -> core.Expr:
    if isinstance(expr.constant, float) and not math.isfinite(expr.constant):
        return literals.literal(ctx, expr.constant, expr.type)
    left, right = _operands(ctx, expr)
    if expr.type == types.DECIMAL:
        if not literals.has_wide_decimals(ctx):
            ctx.may_assume(Assumption.DECIMAL_FITS)
        return core.Binary(left, expr.operator, right, integers.effect_of_raising(ctx))
    if expr.operator == "%":
        is_defined = ctx.fact(Ranges).is_nonzero(expr.right) and is_finite(ctx, expr.left)
        if not is_defined and may_leave_domain(ctx):
            return integers.pure("ieee", build.known("math.fmod"), left, right)
        return integers.pure("math.fmod", left, right)
    may_fail = expr.operator == "/" and not ctx.fact(Ranges).is_nonzero(expr.right)
    if may_fail and may_leave_domain(ctx):
        return rounded(integers.pure("divide", left, right), expr.type)
    return rounded(core.Binary(left, expr.operator, right), expr.type)


def _operands(ctx: Context, expr: bound.Binary) -> tuple[core.Expr, core.Expr]:
    left, right = promoted_integer(ctx, expr.left), promoted_integer(ctx, expr.right)
    if left and right:
        is_true_division = expr.operator == "/" and expr.type != types.DECIMAL
        if not is_true_division or not (
            holds_exactly(ctx, left, expr.type) and holds_exactly(ctx, right, expr.type)
        ):
            left = None
    return ctx.value(left or expr.left), ctx.value(right or expr.right)
