"""Integer arithmetic: plain operators where they are right, and wrapping once where they are not.

`+ - * << & | ^ ~` give the same low bits whether or not their operands were wrapped first, so a
tree of them is wrapped at its root alone.
"""

from __future__ import annotations

from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.graph.ssa.values import Loop
from unsharp.flow.numbers import divisibility
from unsharp.flow.numbers.overflow import reads_hash_codes
from unsharp.flow.numbers.tallies import Tallies, Tally
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.flow.proofs.ranges.arithmetic import Arithmetic
from unsharp.flow.values.digits import digit_in
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.values import literals
from unsharp.model import bound, types
from unsharp.model.types import Type

_MODULAR = ("+", "-", "*", "<<", "&", "|", "^")


class Raw(NamedTuple):
    """A value with the right low bits. If `is_loose`, it may lie outside its type."""

    value: core.Expr
    is_loose: bool = False


def pure(function: str, *arguments: core.Expr) -> core.Call:
    return build.call(function, *arguments, effect=core.Effect.NONE)


def kind_name(type_: Type) -> core.Constant:
    """How the support functions are told an integer type."""
    assert isinstance(type_, types.NamedType)
    return build.constant(type_.definition.name)


def wrapped(value: core.Expr, type_: Type) -> core.Expr:
    low, high = intervals.limits(type_)
    if low < 0:
        return pure(f"int{intervals.bits(type_)}", value)
    return core.Binary(value, "&", literals.hexadecimal(high))


def checked(value: core.Expr, type_: Type) -> core.Expr:
    # It may raise, so it must neither be dropped nor overtake a change.
    if type_ in (types.INT, types.LONG):
        return build.call(f"checked_int{intervals.bits(type_)}", value)
    return build.call("checked_int", value, kind_name(type_))


def lower(ctx: Context, expr: bound.Expr) -> core.Expr:
    value, is_loose = raw(ctx, expr)
    if is_loose and (tally := ctx.fact(Tallies).of(expr)):
        ctx.plan(_unwrapped_tallies)[tally] = expr
        return value
    return wrapped(value, expr.type) if is_loose else value


def _unwrapped_tallies(ctx: Context) -> dict[Tally, bound.Expr]:
    return {}


def wraps_after(ctx: Context, loop: bound.Stmt) -> list[core.Stmt]:
    """What a loop only adds to is wrapped once, when it has ended."""
    unwrapped = ctx.plan(_unwrapped_tallies)
    wraps: list[core.Stmt] = []
    for tally in filter(unwrapped.__contains__, ctx.fact(Tallies).in_loop(loop)):
        type_ = tally.variable.type
        target, total = (core.Name(ctx.variable(tally.variable), type=type_) for _ in range(2))
        value = wrapped(total, type_)
        value.span = unwrapped[tally].span
        wraps.append(build.assign(target, value))
    return wraps


def raw(ctx: Context, expr: bound.Expr) -> Raw:
    steps: list[bound.Binary] = []
    digit = None
    while isinstance(expr, bound.Binary) and _is_built_in(expr) and expr.operator in _MODULAR:
        if digit := digit_in(ctx.program, expr):
            break
        steps.append(expr)
        expr = expr.left
    if digit:
        result = Raw(build.call("int", ctx.value(digit), effect=core.Effect.NONE))
    elif isinstance(expr, bound.Binary) and _is_built_in(expr):
        result = _shifted_right(ctx, expr) if ">" in expr.operator else _divided(ctx, expr)
    elif isinstance(expr, bound.Unary) and _is_built_in(expr):
        result = _unary(ctx, expr)
    else:
        result = Raw(ctx.value(expr))
    result.value.type = expr.type
    for step in reversed(steps):
        result = _step(ctx, step, result)
        result.value.type = step.type
    return result


def _is_built_in(expr: Arithmetic) -> bool:
    operands = [expr.operand] if isinstance(expr, bound.Unary) else [expr.left, expr.right]
    return expr.method is None and all(types.is_integer(e.type) for e in (expr, *operands))


def _settled(operand: Raw, type_: Type) -> Raw:
    return Raw(wrapped(operand.value, type_)) if operand.is_loose else operand


def _step(ctx: Context, expr: bound.Binary, left: Raw) -> Raw:
    operator = expr.operator
    if operator == "<<":
        value = core.Binary(left.value, operator, _shift_count(ctx, expr))
        return Raw(value, left.is_loose or overflows(ctx, expr))
    right = raw(ctx, expr.right)
    if operator in ("&", "|", "^"):
        sides = (left, expr.left), (right, expr.right)
        is_masked = operator == "&" and any(
            not side.is_loose and _is_natural(ctx, source) for side, source in sides
        )
        is_loose = (left.is_loose or right.is_loose) and not is_masked
        return Raw(core.Binary(left.value, operator, right.value), is_loose)
    if expr.is_checked:
        left, right = _settled(left, expr.type), _settled(right, expr.type)
    value = core.Binary(left.value, operator, right.value)
    return _result(ctx, expr, Raw(value, left.is_loose or right.is_loose))


def _unary(ctx: Context, expr: bound.Unary) -> Raw:
    operand = raw(ctx, expr.operand)
    if expr.operator == "+":
        return operand
    if expr.operator == "~":
        is_unsigned = intervals.limits(expr.type)[0] == 0
        return Raw(core.Unary("~", operand.value), operand.is_loose or is_unsigned)
    if isinstance(operand.value, core.Constant) and expr.constant is not None:
        spelling = operand.value.spelling
        return Raw(core.Unary("-", operand.value) if spelling else core.Constant(expr.constant))
    if expr.is_checked:
        operand = _settled(operand, expr.type)
    return _result(ctx, expr, Raw(core.Unary("-", operand.value), operand.is_loose))


def _result(ctx: Context, expr: Arithmetic, computed: Raw) -> Raw:
    if computed.is_loose or not overflows(ctx, expr):
        return computed
    return Raw(checked(computed.value, expr.type)) if expr.is_checked else Raw(computed.value, True)


def overflows(ctx: Context, expr: Arithmetic) -> bool:
    ranges = ctx.fact(Ranges)
    if (is_in_unseen_hash(ctx, expr) and not expr.is_checked) or not ranges.may_overflow(expr):
        return False
    return ranges.expects_overflow(expr) or not ctx.may_assume(Assumption.NO_OVERFLOW)


def is_in_unseen_hash(ctx: Context, expr: bound.Expr) -> bool:
    """Python takes a hash of any size. One wraps only if the program looks at it, or in a loop."""
    method = ctx.frame.method
    if method is None or method.name != "GetHashCode" or method.is_static:
        return False
    is_repeated = any(isinstance(outer, Loop) for outer in ctx.program.ancestors(expr))
    return not (is_repeated or ctx.fact(reads_hash_codes))


def _is_natural(ctx: Context, expr: bound.Expr) -> bool:
    return ctx.fact(Ranges).of(expr)[0] >= 0


def _shift_count(ctx: Context, shift: bound.Binary) -> core.Expr:
    most = intervals.bits(shift.type) - 1
    if intervals.within(ctx.fact(Ranges).of(shift.right), (0, most)):
        return ctx.value(shift.right)
    if shift.right.constant is not None:
        return build.constant(shift.right.constant & most)
    return core.Binary(raw(ctx, shift.right).value, "&", build.constant(most))


def _shifted_right(ctx: Context, expr: bound.Binary) -> Raw:
    if expr.operator == ">>" or _is_natural(ctx, expr.left):
        return Raw(core.Binary(ctx.value(expr.left), ">>", _shift_count(ctx, expr)))
    unsigned = wrapped(
        raw(ctx, expr.left).value, types.UINT if expr.type == types.INT else types.ULONG
    )
    may_stay = not intervals.within(
        ctx.fact(Ranges).of(expr.right), (1, intervals.bits(expr.type) - 1)
    )
    return Raw(core.Binary(unsigned, ">>", _shift_count(ctx, expr)), may_stay)


def _divided(ctx: Context, expr: bound.Binary) -> Raw:
    ranges = ctx.fact(Ranges)
    if floored := _as_floored_remainder(ctx, expr):
        return Raw(core.Binary(ctx.value(floored.left), "%", ctx.value(floored.right)))
    dividend, divisor = _dividend_range(ctx, expr), ranges.of(expr.right)
    left, right = ctx.value(expr.left), ctx.value(expr.right)
    is_quotient = expr.operator == "/"
    if _quotient_may_overflow(ctx, expr):
        function = f"{'div' if is_quotient else 'rem'}{intervals.bits(expr.type)}"
        return Raw(build.call(function, left, right))
    effect = _effect_of_dividing(ctx, expr)
    is_positive = min(dividend[0], divisor[0]) >= 0 or max(dividend[1], divisor[1]) <= 0
    is_alike = (
        divisibility.leaves_no_remainder if is_quotient else divisibility.is_only_matched_with_zero
    )
    if is_positive or is_alike(ctx.program, expr):
        return Raw(core.Binary(left, "//" if is_quotient else "%", right, effect))
    if is_quotient and intervals.magnitude(dividend) <= 2**53:
        return Raw(pure("int", core.Binary(left, "/", right, effect)))
    return Raw(build.call("div" if is_quotient else "rem", left, right, effect=effect))


def _dividend_range(ctx: Context, expr: bound.Binary) -> intervals.Interval:
    """In `(i - 1 + n) % n`, a result needs an `n` of at least 1."""
    ranges = ctx.fact(Ranges)
    low, high = ranges.of(expr.left)
    match expr.left:
        case bound.Binary("+", offset, added) as total if low < 0 <= ranges.of(expr.right)[0]:
            if ranges.are_equal(added, expr.right) and not overflows(ctx, total):
                low = max(low, ranges.of(offset)[0] + 1)
    return low, high


def _effect_of_dividing(ctx: Context, expr: bound.Binary) -> core.Effect:
    return core.Effect.NONE if ctx.fact(Ranges).is_nonzero(expr.right) else effect_of_raising(ctx)


def effect_of_raising(ctx: Context) -> core.Effect:
    """Where the program may go on afterwards, what raises must keep its place among changes."""
    return core.Effect.READS if ctx.program.nodes(bound.Try) else core.Effect.NONE


def _quotient_may_overflow(ctx: Context, expr: bound.Binary) -> bool:
    """`int.MinValue / -1` throws, even when unchecked, and so does the remainder."""
    ranges = ctx.fact(Ranges)
    least = intervals.limits(expr.type)[0]
    if not (intervals.contains(ranges.of(expr.right), -1) and ranges.of(expr.left)[0] == least):
        return False
    is_caught = ctx.options.exact or bool(ctx.program.nodes(bound.Catch))
    return is_caught and ranges.expects_overflow(expr)


def _as_floored_remainder(ctx: Context, expr: bound.Binary) -> bound.Binary | None:
    """`(a % n + n) % n` is how C# spells Python's `a % n`."""
    match expr:
        case bound.Binary("%", bound.Binary("+", bound.Binary("%") as inner, added), modulus):
            ranges = ctx.fact(Ranges)
            low, high = ranges.of(modulus)
            is_small = high <= 2 ** (intervals.bits(expr.type) - 2) or not ctx.options.exact
            is_repeated = all(ranges.are_equal(modulus, n) for n in (added, inner.right))
            return inner if is_repeated and low >= 0 and is_small else None
    return None


def tested_for_zero(ctx: Context, expr: bound.Expr) -> core.Expr:
    """A value that is zero just when `expr` is. For that, the sign of a remainder is no matter."""
    if isinstance(expr, bound.Binary) and _is_built_in(expr):
        if expr.operator == "%" and not _quotient_may_overflow(ctx, expr):
            left, right = ctx.value(expr.left), ctx.value(expr.right)
            return core.Binary(left, "%", right, _effect_of_dividing(ctx, expr), type=expr.type)
        match expr:
            case bound.Binary("&", flags, bound.Binary("<<", bound.Literal(constant=1)) as bit):
                return core.Binary(ctx.value(flags), "&", raw(ctx, bit).value, type=expr.type)
    return ctx.value(expr)
