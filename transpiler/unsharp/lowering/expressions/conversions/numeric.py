"""Conversions between the numeric types and `char`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.numbers.overflow import OverflowEvidence
from unsharp.flow.proofs.decimals import Decimals
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.values import exceptions, floats, integers, literals
from unsharp.lowering.values.integers import kind_name, pure
from unsharp.model import bound, types
from unsharp.model.types import Type

# What gives the integer directly, where the source rounds and then casts.
_WHOLE_NUMBER = {"Floor": "math.floor", "Ceiling": "math.ceil", "Round": "round", "Truncate": "int"}


def keeps_value(source: Type, target: Type) -> bool:
    """Whether every value stays the same Python object."""
    if types.is_integer(source) and types.is_integer(target):
        return intervals.within(intervals.limits(source), intervals.limits(target))
    return source == target or (source, target) == (types.FLOAT, types.DOUBLE)


def to_type(ctx: Context, operand: bound.Expr, target: Type) -> core.Expr:
    """A cast that the source does not write."""
    return ctx.value(bound.Convert(operand, bound.ConversionKind.NUMERIC, type=target))


def convert(ctx: Context, expr: bound.Convert) -> core.Expr:
    source, target = expr.operand.type, expr.type
    if keeps_value(source, target):
        return ctx.value(expr.operand)
    is_written = expr.constant is not None and _is_written_number(expr.operand)
    if is_written and not intervals.is_integral(target):
        return literals.literal(ctx, expr.constant, target)
    if not intervals.is_integral(target):
        return _to_fractional(ctx, expr)
    if intervals.is_integral(source):
        number = _between_integers(ctx, expr)
    else:
        number = _from_decimal(ctx, expr) if source == types.DECIMAL else _from_real(ctx, expr)
    return pure("chr", number) if target == types.CHAR else number


def _is_written_number(expr: bound.Expr) -> bool:
    if isinstance(expr, bound.Unary):
        expr = expr.operand
    return isinstance(expr, bound.Literal) and expr.type != types.CHAR


def _number(ctx: Context, operand: bound.Expr) -> core.Expr:
    value = ctx.value(operand)
    return pure("ord", value) if operand.type == types.CHAR else value


def _between_integers(ctx: Context, expr: bound.Convert) -> core.Expr:
    operand, target = expr.operand, expr.type
    limits = intervals.limits(target)
    if intervals.within(intervals.limits(operand.type), limits):
        return _number(ctx, operand)
    fits = intervals.within(ctx.fact(Ranges).of(operand), limits) or _is_letter_offset(ctx, expr)
    if fits:
        return _number(ctx, operand)
    if expr.is_checked:
        return integers.checked(_number(ctx, operand), target)
    if operand.type == types.CHAR or intervals.bits(target) > intervals.bits(operand.type):
        return integers.wrapped(_number(ctx, operand), target)
    return integers.wrapped(integers.raw(ctx, operand).value, target)


def _is_letter_offset(ctx: Context, expr: bound.Convert) -> bool:
    """`(char)('a' + i)` names a character, and is not meant to cut bits off."""
    return (
        expr.type == types.CHAR
        and expr.constant is None
        and not ctx.fact(OverflowEvidence).is_against(expr)
        and ctx.may_assume(Assumption.NO_OVERFLOW)
    )


def _from_real(ctx: Context, expr: bound.Convert) -> core.Expr:
    target = expr.type
    if fits_when_cut(ctx, expr.operand, target):
        return _whole_part(ctx, expr.operand)
    if expr.is_checked:
        return build.call("checked_int", ctx.value(expr.operand), kind_name(target))
    # A type narrower than `int` takes the low bits of that.
    whole_type = target if intervals.bits(target) >= 32 else types.INT
    may_exceed = (
        floats.expects_nan(ctx)
        or ctx.fact(OverflowEvidence).is_against(expr)
        or not ctx.may_assume(Assumption.NO_OVERFLOW)
    )
    if may_exceed:
        whole: core.Expr = pure("saturate", ctx.value(expr.operand), kind_name(whole_type))
    else:
        whole = _whole_part(ctx, expr.operand)
    return whole if whole_type == target else integers.wrapped(whole, target)


def fits_when_cut(ctx: Context, real: bound.Expr, target: Type) -> bool:
    (low, high), (least, most) = ctx.fact(Ranges).of_real(real), intervals.limits(target)
    return least - 1 < low and high < most + 1


def _from_decimal(ctx: Context, expr: bound.Convert) -> core.Expr:
    whole = _whole_part(ctx, expr.operand)
    is_small = fits_when_cut(ctx, expr.operand, expr.type)
    return whole if is_small else narrowed(ctx, expr, whole, expr.type)


def narrowed(ctx: Context, use: bound.Expr, number: core.Expr, target: Type) -> core.Expr:
    """For a conversion that always throws where the number does not fit."""
    if exceptions.may_skip_check(ctx, use, "System.OverflowException"):
        return number
    return build.call("narrow_int", number, kind_name(target))


def _whole_part(ctx: Context, real: bound.Expr) -> core.Expr:
    return rounded_to_integer(ctx, real) or pure("int", ctx.value(real))


def rounded_to_integer(ctx: Context, real: bound.Expr) -> core.Expr | None:
    match real:
        case bound.Call(None, method, _, [only]) if method.is_library:
            if method.name in _WHOLE_NUMBER:
                return pure(_WHOLE_NUMBER[method.name], floats.unpromoted(ctx, only.value))
    return None


def _to_fractional(ctx: Context, expr: bound.Convert) -> core.Expr:
    operand, target = expr.operand, expr.type
    if target == types.DECIMAL:
        return _to_decimal(ctx, operand)
    value = _number(ctx, operand)
    if operand.type == types.DECIMAL:
        size, places, _ = ctx.fact(Decimals).of(operand)
        is_long = size * 10**places >= 2**53 and ctx.options.exact
        is_long = is_long or literals.has_wide_decimals(ctx)
        return floats.rounded(pure("decimal_to_float" if is_long else "float", value), target)
    if target == types.DOUBLE or floats.holds_exactly(ctx, operand, target):
        return pure("float", value)
    return pure("float32", value)


def _to_decimal(ctx: Context, operand: bound.Expr) -> core.Expr:
    is_wide = literals.has_wide_decimals(ctx)
    whole = None if is_wide else rounded_to_integer(ctx, operand)
    value = whole or _number(ctx, operand)
    if types.is_floating(operand.type) and not whole:
        digits = [build.constant(7)] if operand.type == types.FLOAT else []
        value = build.call("decimal_from_float", value, *digits)
        if not is_wide:
            return value
    return core.Call(literals.decimal_class(ctx), [value], core.Effect.NONE)
