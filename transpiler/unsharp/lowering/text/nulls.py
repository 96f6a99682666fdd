"""Whether text has to be guarded against null."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.nullness import Nullness
from unsharp.lowering.context import Assumption, Context
from unsharp.model import bound
from unsharp.model.types import STRING, NullableType, can_be_null


def needs_guard(ctx: Context, expr: bound.Expr) -> bool:
    if expr.constant is not None or not can_be_null(expr.type):
        return False
    nullness = ctx.fact(Nullness)
    if nullness.is_never_null(expr):
        return False
    if isinstance(expr.type, NullableType) or nullness.may_be_null(expr):
        return True
    return not ctx.may_assume(Assumption.TEXT_NOT_NULL)


def or_empty(value: core.Expr) -> core.Expr:
    """A string, or no text for None."""
    match value:
        case core.Constant(None):
            return core.Constant("", type=STRING)
        case core.Conditional(condition, when_true, core.Constant(None)):
            return core.Conditional(condition, or_empty(when_true), build.constant(""), type=STRING)
    return core.Logical("or", [value, build.constant("")], type=STRING)


def text_or_empty(ctx: Context, expr: bound.Expr) -> core.Expr:
    value = ctx.value(expr)
    return or_empty(value) if needs_guard(ctx, expr) else value
