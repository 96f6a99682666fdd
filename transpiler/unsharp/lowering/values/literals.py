"""Constants, spelled as the source spells them where Python allows."""

from __future__ import annotations

import math
import re
import struct
from decimal import Decimal
from typing import Any

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.reification.boxes import is_enum
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.values import enums
from unsharp.lowering.values.text import surrogates
from unsharp.model import bound, types
from unsharp.model.types import Type
from unsharp.representation.decimals import needs_wide_decimals

_PYTHON_INTEGER = re.compile(r"0[xX](_?[0-9a-fA-F])+|0[bB](_?[01])+|[1-9](_?\d)*")
_PYTHON_REAL = re.compile(r"\d(_?\d)*(\.\d(_?\d)*|(\.\d(_?\d)*)?[eE][-+]?\d+)")


@value_rule(bound.Literal)
def _written(ctx: Context, expr: bound.Literal) -> core.Expr:
    if expr.type == types.STRING and expr.constant is not None:
        return surrogates.literal(ctx, expr)
    return literal(ctx, expr.constant, expr.type, expr.span.text)


@value_rule(bound.NameOf)
def _name_of(ctx: Context, expr: bound.NameOf) -> core.Expr:
    return literal(ctx, expr.constant, expr.type)


def literal(ctx: Context, value: Any, type_: Type, written: str = "") -> core.Expr:
    """An `int` will do for any numeric type."""
    type_ = types.without_nullable(type_)
    if value is None or isinstance(value, bool | str):
        return core.Constant(value, type=type_)
    lowered: core.Expr
    if is_enum(type_):
        lowered = enums.member(ctx, value, type_)
    elif type_ == types.CHAR:
        lowered = core.Constant(chr(value))
    elif type_ == types.DECIMAL or isinstance(value, Decimal):
        lowered = core.Call(decimal_class(ctx), [_digits(Decimal(value))], core.Effect.NONE)
    elif type_ == types.FLOAT:
        lowered = _single(float(value), written)
    elif type_ == types.DOUBLE or isinstance(value, float):
        lowered = _double(float(value), written)
    else:
        spelling = written.rstrip("uUlL")
        is_kept = _PYTHON_INTEGER.fullmatch(spelling) and int(spelling, 0) == value
        lowered = core.Constant(value, spelling if is_kept and not spelling.isdigit() else None)
    lowered.type = type_
    return lowered


def decimal_class(ctx: Context) -> core.Expr:
    return build.known("Decimal96" if has_wide_decimals(ctx) else "Decimal")


def has_wide_decimals(ctx: Context) -> bool:
    return ctx.fact(needs_wide_decimals) is not None


def hexadecimal(value: int) -> core.Constant:
    return core.Constant(value, f"0x{value:X}")


def _digits(value: Decimal) -> core.Constant:
    text = f"{value:f}"
    return core.Constant(text if "." in text else int(text))


def _double(value: float, written: str) -> core.Expr:
    if not math.isfinite(value):
        special = build.known("math.nan" if math.isnan(value) else "math.inf")
        return core.Unary("-", special) if value < 0 else special
    spelling = written.rstrip("dDfF")
    is_kept = _PYTHON_REAL.fullmatch(spelling) and float(spelling) == value
    return core.Constant(value, spelling if is_kept else None)


def _single(value: float, written: str) -> core.Expr:
    if not math.isfinite(value):
        return _double(value, written)
    candidates = (float(f"{value:.{digits}g}") for digits in range(1, 10))
    shortest = next((near for near in candidates if _is_same_single(near, value)), value)
    if shortest == value:
        return _double(value, written)
    return build.call("float32", _double(shortest, written), effect=core.Effect.NONE)


def _is_same_single(first: float, second: float) -> bool:
    return abs(first) < 2.0**128 - 2.0**103 and struct.pack("f", first) == struct.pack("f", second)
