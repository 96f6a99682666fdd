"""Operators whose operands are `dynamic`, or of a type that the input does not declare."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.diagnostics.translation import UNKNOWN_TYPE_DECIDES
from unsharp.lowering import untranslated
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.expressions.operators import comparisons
from unsharp.lowering.values import boxing
from unsharp.model import bound, types
from unsharp.model.bound import unconverted

_AT_RUN_TIME = {"+": "dynamic_add", "/": "dynamic_div", "%": "dynamic_rem"}
_FRACTIONAL = (types.FLOAT, types.DOUBLE, types.DECIMAL)


def is_untyped(type_: types.Type) -> bool:
    return type_ is types.DYNAMIC or isinstance(type_, types.UnknownType)


def binary(ctx: Context, expr: bound.Binary) -> core.Expr:
    operator, sides = expr.operator, [unconverted(expr.left), unconverted(expr.right)]
    is_dynamic = any(side.type is types.DYNAMIC for side in sides)
    is_known = not any(isinstance(s.type, types.UnknownType) or bound.is_null(s) for s in sides)
    if is_dynamic and is_known and not ctx.may_assume(Assumption.NO_OVERFLOW):
        return _at_run_time(ctx, expr, sides)
    left, right = map(ctx.value, sides)
    if operator in comparisons.OPERATORS:
        if any(map(bound.is_null, sides)) and operator in ("==", "!="):
            test = build.is_none if operator == "==" else build.is_not_none
            return test(right if bound.is_null(sides[0]) else left)
        return core.Compare([left, right], [operator], operator in ("==", "!="))
    is_fractional = any(side.type in _FRACTIONAL for side in sides)
    if operator == ">>>" or any(side.type == types.CHAR for side in sides):
        _warn(ctx, expr, "it is carried over as it stands")

    if operator in _AT_RUN_TIME and is_dynamic and not (operator == "/" and is_fractional):
        return build.call(_AT_RUN_TIME[operator], left, right, effect=core.Effect.WRITES)
    if operator == "/" and not is_fractional:
        _warn(ctx, expr, "it keeps the fraction, as it would not for integers")
    elif operator == "%":
        _warn(ctx, expr, "the operands are taken not to be negative")
    return core.Binary(left, ">>" if operator == ">>>" else operator, right, core.Effect.READS)


def _at_run_time(ctx: Context, expr: bound.Binary, sides: list[bound.Expr]) -> core.Expr:
    left, right = (boxing.tagged(ctx, ctx.value(side), side.type) for side in sides)
    parent = ctx.program.parent(expr)
    if isinstance(parent, bound.CompoundAssign) and parent.operator in ("++", "--"):
        return build.call("operate_on", build.constant(parent.operator), left)
    checked = [core.Keyword("checked", build.constant(True))] if expr.is_checked else []
    symbol = build.constant(expr.operator)
    return build.call("operate", left, symbol, right, *checked, effect=core.Effect.WRITES)


def unary(ctx: Context, expr: bound.Unary) -> core.Expr:
    operand = ctx.value(expr.operand)
    if expr.operator != "true" and not ctx.may_assume(Assumption.NO_OVERFLOW):
        return build.call("operate_on", build.constant(expr.operator), operand)
    return operand if expr.operator in ("+", "true") else core.Unary(expr.operator, operand)


def _warn(ctx: Context, expr: bound.Binary, assumed: str) -> None:
    what = f"'{expr.operator}'"
    untranslated.warn(ctx, UNKNOWN_TYPE_DECIDES, expr.span, what=what, assumed=assumed)
