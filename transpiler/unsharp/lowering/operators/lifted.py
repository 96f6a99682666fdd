"""Operators and conversions over nullable values."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.overflow import OverflowEvidence
from unsharp.lowering import equality
from unsharp.lowering.context import Context, ready
from unsharp.lowering.conversions import numeric
from unsharp.lowering.operators import comparisons
from unsharp.model import bound, types
from unsharp.model.symbols import TypeKind
from unsharp.tree import clone

_THREE_VALUED = {
    "&": "False if False in ({left}, {right}) else {left} and {right}",
    "|": "True if True in ({left}, {right}) else None if {left} is None else {right}",
}


class _Operands:
    """Operands that are evaluated once, then tested for null and used without it."""

    def __init__(self, ctx: Context, *operands: bound.Expr) -> None:
        self.statements: list[core.Stmt] = []
        self.present: list[bound.Expr] = []
        self.nullable: list[core.Expr] = []
        sources = [_unlifted(operand) for operand in operands]
        values = [None if s.constant is not None else ctx.value(s) for s in sources]
        for index, (source, value) in enumerate(zip(sources, values, strict=True)):
            if value is None:
                self.present.append(source)
                continue
            is_overtaken = any(
                later and effects.conflict(value, later) for later in values[index + 1 :]
            )
            keep = build.hold if is_overtaken else build.reusable
            held = keep(value, build.name_for(value), self.statements)
            self.present.append(ready(held, types.without_nullable(operands[index].type)))
            if types.can_be_null(source.type):
                self.nullable.append(held)

    def tests(self, test: Callable[[core.Expr], core.Expr]) -> list[core.Expr]:
        return [test(clone(value)) for value in self.nullable]

    def or_null(self, result: core.Expr) -> core.Expr:
        if self.nullable:
            is_null = build.any_of(*self.tests(build.is_none))
            result = core.Conditional(is_null, build.constant(None), result)
        return build.sequence(self.statements, result)


def _unlifted(operand: bound.Expr) -> bound.Expr:
    match operand:
        case bound.Convert(inner, bound.ConversionKind.NULLABLE, type=types.NullableType()):
            return inner
    return operand


def is_null_test(expr: bound.Binary) -> bool:
    sides = (expr.left, expr.right)
    return (
        expr.operator in ("==", "!=")
        and any(map(bound.is_null, sides))
        and any(types.is_value_type(side.type) and not bound.is_null(side) for side in sides)
        and (expr.method is None or expr.is_lifted)
    )


def binary(ctx: Context, expr: bound.Binary) -> core.Expr:
    if expr.operator in ("==", "!="):
        return _equality(ctx, expr)
    result_type = types.without_nullable(expr.type)
    if result_type == types.BOOL and expr.operator in _THREE_VALUED and expr.method is None:
        left, right = ctx.value(expr.left), ctx.value(expr.right)
        return py(_THREE_VALUED[expr.operator], left=left, right=right)
    operands = _Operands(ctx, expr.left, expr.right)
    if any(map(bound.is_null, (expr.left, expr.right))):
        nothing = False if expr.type == types.BOOL else None
        return build.sequence(operands.statements, build.constant(nothing))
    result = ctx.value(_plain_binary(ctx, expr, operands))
    if expr.operator in comparisons.OPERATORS:
        both = build.all_of(*operands.tests(build.is_not_none), result)
        return build.sequence(operands.statements, both)
    return operands.or_null(result)


def _plain_binary(ctx: Context, expr: bound.Binary, operands: _Operands) -> bound.Binary:
    left, right = operands.present
    type_, is_checked = types.without_nullable(expr.type), _checking(ctx, expr)
    return replace(expr, left=left, right=right, type=type_, is_lifted=False, is_checked=is_checked)


def _checking(ctx: Context, expr: bound.Binary | bound.Unary) -> bool | None:
    """Evidence of overflow passes to the plain operator as if it were written `unchecked`."""
    return bool(expr.is_checked) if ctx.fact(OverflowEvidence).is_against(expr) else None


def _equality(ctx: Context, expr: bound.Binary) -> core.Expr:
    identity = "is" if expr.operator == "==" else "is not"
    left, right = _unlifted(expr.left), _unlifted(expr.right)
    for tested, other in (left, right), (right, left):
        if bound.is_null(other) or (other.type == types.BOOL and isinstance(other, bound.Literal)):
            return build.compare(ctx.value(tested), identity, build.constant(other.constant))
    underlying = types.without_nullable(left.type)
    if isinstance(underlying, types.TupleType):
        return equality.operator(ctx, expr)
    if expr.method is None or expr.method.is_library or types.kind_of(underlying) is TypeKind.ENUM:
        return build.compare(
            _compared(ctx, left, right), expr.operator, _compared(ctx, right, left)
        )
    operands = _Operands(ctx, left, right)
    result = ctx.value(_plain_binary(ctx, expr, operands))
    first, second = (clone(ctx.value(operand)) for operand in operands.present)
    is_null = build.any_of(*operands.tests(build.is_none))
    compared = core.Conditional(is_null, build.compare(first, identity, second), result)
    return build.sequence(operands.statements, compared)


def _compared(ctx: Context, operand: bound.Expr, other: bound.Expr) -> core.Expr:
    """Characters are compared as they are, and not by their codes."""
    characters = [
        side.operand
        for side in (operand, other)
        if isinstance(side, bound.Convert)
        and types.without_nullable(side.operand.type) == types.CHAR
    ]
    return ctx.value(characters[0] if len(characters) == 2 else operand)


def unary(ctx: Context, expr: bound.Unary) -> core.Expr:
    operands = _Operands(ctx, expr.operand)
    plain = replace(expr, operand=operands.present[0], is_checked=_checking(ctx, expr))
    plain.type, plain.is_lifted = types.without_nullable(expr.type), False
    return operands.or_null(ctx.value(plain))


def convert(ctx: Context, expr: bound.Convert) -> core.Expr:
    source, target = map(types.without_nullable, (expr.operand.type, expr.type))
    if numeric.keeps_value(source, target):
        return ctx.value(expr.operand)
    operands = _Operands(ctx, expr.operand)
    plain = replace(expr, operand=operands.present[0], type=target, is_lifted=False)
    return operands.or_null(ctx.value(plain))
