"""The rules for conversions: each kind goes to the module that knows it."""

from __future__ import annotations

from dataclasses import replace

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.reification.boxes import is_enum
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.expressions.collections import sequences
from unsharp.lowering.expressions.conversions import numeric
from unsharp.lowering.expressions.invocation import delegates
from unsharp.lowering.expressions.operators import declared, lifted
from unsharp.lowering.values import boxing, enums, exceptions, held, literals
from unsharp.lowering.values.text import nulls
from unsharp.model import bound, types
from unsharp.model.symbols import TypeKind

Kind = bound.ConversionKind


@value_rule(bound.Convert)
def _convert(ctx: Context, expr: bound.Convert) -> core.Expr:
    if expr.is_lifted:
        return lifted.convert(ctx, expr)
    if expr.method:
        return declared.apply(ctx, expr, expr.method, [expr.operand])
    match expr.kind:
        case Kind.IDENTITY if (
            types.kind_of(expr.type) is TypeKind.DELEGATE and not expr.is_explicit
        ):
            return delegates.rewrapped(ctx, expr)
        case Kind.NUMERIC:
            return numeric.convert(ctx, expr)
        case Kind.ENUM:
            return _enum(ctx, expr)
        case Kind.NULLABLE if not isinstance(expr.type, types.NullableType):
            return value_of(ctx, expr, expr.operand)
        case Kind.SPAN if nulls.needs_guard(ctx, expr.operand):  # Null gives an empty span.
            nothing = (
                build.constant("") if expr.operand.type == types.STRING else build.display("list")
            )
            items = ready(core.Logical("or", [ctx.value(expr.operand), nothing]), expr.operand.type)
            return sequences.upcast(ctx, replace(expr, operand=items))
        case Kind.UPCAST | Kind.SPAN:
            return held.recorded(ctx, expr, sequences.upcast(ctx, expr))
        case Kind.BOX:
            return held.recorded(ctx, expr, boxing.box(ctx, expr))
        case Kind.UNBOX | Kind.DOWNCAST:
            return boxing.cast(ctx, expr)
        case Kind.DYNAMIC | Kind.UNKNOWN:
            return boxing.from_untyped(ctx, expr)
    return ctx.value(expr.operand)


def value_of(ctx: Context, use: bound.Expr, nullable: bound.Expr) -> core.Expr:
    """`nullable.Value`."""
    value = ctx.value(nullable)
    if exceptions.may_skip_check(ctx, use, "System.InvalidOperationException"):
        return value
    return build.call("require_value", value)


def _enum(ctx: Context, expr: bound.Convert) -> core.Expr:
    source, target = expr.operand, expr.type
    if is_enum(target) and expr.constant is not None and isinstance(source, bound.Literal):
        return literals.literal(ctx, expr.constant, target)
    if is_enum(source.type):
        number = enums.to_number(ctx, ctx.value(source), source.type)
        source = ready(number, _underlying(source.type))
    plain = bound.Convert(
        source, Kind.NUMERIC, is_checked=expr.is_checked, type=_underlying(target)
    )
    value = numeric.convert(ctx, plain)
    return enums.from_number(ctx, value, target, source) if is_enum(target) else value


def _underlying(type_: types.Type) -> types.Type:
    if isinstance(type_, types.NamedType) and is_enum(type_):
        return type_.definition.enum_underlying or types.INT
    return type_


@value_rule(bound.ConvertTuple)
def _convert_tuple(ctx: Context, expr: bound.ConvertTuple) -> core.Expr:
    value = ctx.value(expr.operand)
    if all(map(_keeps_value, expr.items)):
        return value
    statements: list[core.Stmt] = []
    held = ctx.subjects[expr.subject] = build.reusable(value, "items", statements)
    result: core.Expr = build.display("tuple", *map(ctx.value, expr.items))
    if isinstance(expr.operand.type, types.NullableType):
        result = core.Conditional(build.is_none(held), build.constant(None), result)
    return build.sequence(statements, result)


def _keeps_value(item: bound.Expr) -> bool:
    while isinstance(item, bound.Convert):
        is_free = item.kind in (Kind.IDENTITY, Kind.NULLABLE, Kind.UPCAST)
        if not (is_free or numeric.keeps_value(item.operand.type, item.type)):
            return False
        item = item.operand
    return not isinstance(item, bound.ConvertTuple)
