"""A way to convert in which the Python checks, at run time, what was proved of each value."""

from contextlib import contextmanager
from unittest import mock

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.numbers.divisibility import is_only_matched_with_zero
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.proofs.ranges import Ranges, intervals, reals
from unsharp.flow.storage.captures import is_stored_to
from unsharp.lowering.context import Context
from unsharp.model import bound, types

# To run before the program. It ends the process, since the program might catch an exception.
PRELUDE = """
def proved(value, fact, line):
    if fact == "not null":
        holds = value is not None
    elif fact == "not zero":
        holds = value != 0
    elif fact == "not reached" or value is None:
        holds = fact != "not reached"
    else:
        low, high = map(float if "." in fact or "e" in fact or "inf" in fact else int, fact.split())
        number = ord(value) if isinstance(value, str) else value
        holds = low <= number <= high or (number != number and "inf" in fact)
    if not holds:
        import os
        os.write(2, f"AssertionError: line {line}: {value!r} against {fact}".encode())
        os._exit(97)
    return value
import builtins
builtins.proved = proved
"""
_CHECKED = (
    *(bound.VariableUse, bound.FieldAccess, bound.PropertyAccess, bound.ArrayElement),
    *(bound.Call, bound.Binary, bound.Unary, bound.Convert, bound.Conditional),
)


@contextmanager
def asserting_proofs():
    lower = Context.value

    def lower_and_check(ctx, expr):
        value = lower(ctx, expr)
        for fact in _facts(ctx, expr) if _is_plain_read(ctx, expr) else ():
            line = expr.span.file.text.count("\n", 0, expr.span.start) + 1
            arguments = [value, build.constant(fact), build.constant(line)]
            value = core.Call(core.FreeName("proved"), arguments, core.Effect.NONE)
            value.type, value.span = expr.type, expr.span
        return value

    with mock.patch.object(Context, "value", lower_and_check):
        yield


def _is_plain_read(ctx, expr):
    program, parent = ctx.program, ctx.program.parent(expr)
    if getattr(ctx.frame.method, "name", "") == "GetHashCode":  # A hash may have any size.
        return False
    if not isinstance(expr, _CHECKED) or expr.constant is not None or parent is None:
        return False
    # The new value of a sum may be left unwrapped until its loop ends.
    is_step = isinstance(parent, bound.CompoundAssign | bound.Evaluate)
    # A remainder that is only matched with zero may have either sign.
    is_step |= getattr(expr, "operator", "") == "%" and is_only_matched_with_zero(program, expr)
    return not (is_step or getattr(parent, "ref_kind", "") or is_stored_to(program, expr))


def _facts(ctx, expr):
    ranges, type_ = ctx.fact(Ranges), expr.type
    is_whole = intervals.is_integral(type_)
    if is_whole or type_ in reals.LIMITS:
        if not ranges.is_reached(expr):
            yield "not reached"
        low, high = ranges.of(expr) if is_whole else ranges.of_real(expr)
        if (low, high) != reals.ANY:
            yield f"{low} {high}"
        if low <= 0 <= high and ranges.is_nonzero(expr):
            yield "not zero"
    is_object = type_ == types.STRING or (types.user_definition(type_) and types.can_be_null(type_))
    if is_object and ctx.fact(Nullness).is_never_null(expr):
        yield "not null"
