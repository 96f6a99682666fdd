"""Operators and conversions over nullable values."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from typing import TypeGuard

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import is_span
from unsharp.flow.numbers.overflow import Operation, OverflowEvidence
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready
from unsharp.lowering.expressions.conversions import numeric
from unsharp.lowering.expressions.operators import comparisons, conditionals
from unsharp.lowering.values import equality
from unsharp.model import bound, types
from unsharp.model.symbols import TypeKind
from unsharp.tree import clone

_THREE_VALUED = {"&": "nullable_and({left}, {right})", "|": "nullable_or({left}, {right})"}


class _Operands:
    """Operands that are evaluated once, then tested for null and used without it.

    Lifted operators among them that cannot throw are opened, so that one test serves them all.
    """

    def __init__(self, ctx: Context, *operands: bound.Expr) -> None:
        self.statements: list[core.Stmt] = []
        self._nullable: dict[object, core.Expr] = {}
        self._leaves: dict[bound.Expr, bound.Expr] = {}
        leaves = [leaf for operand in operands for leaf in _leaves(operand)]
        values = [(leaf, ctx.value(leaf)) for leaf in leaves if leaf.constant is None]
        for index, (leaf, value) in enumerate(values):
            is_overtaken = effects.conflict(value, *(later for _, later in values[index + 1 :]))
            keep = build.hold if is_overtaken else build.reusable
            held = keep(value, build.name_for(value), self.statements)
            self._leaves[leaf] = ready(held, types.without_nullable(leaf.type))
            if isinstance(leaf.type, types.NullableType) or bound.is_null(leaf):
                self._nullable[held.variable if isinstance(held, core.Name) else leaf] = held
        self.present = [self._present(ctx, operand) for operand in operands]

    def _present(self, ctx: Context, operand: bound.Expr) -> bound.Expr:
        operand = _unlifted(operand)
        if not _can_open(operand):
            return self._leaves.get(operand, operand)
        return _plain(ctx, operand, [self._present(ctx, inner) for inner in _operands(operand)])

    def tests(self, test: Callable[[core.Expr], core.Expr]) -> list[core.Expr]:
        return [test(clone(value)) for value in self._nullable.values()]

    def or_null(self, result: core.Expr) -> core.Expr:
        if self._nullable:
            is_null = build.any_of(*self.tests(build.is_none))
            result = core.Conditional(is_null, build.constant(None), result)
        return build.sequence(self.statements, result)


def _operands(expr: Operation) -> list[bound.Expr]:
    return [expr.left, expr.right] if isinstance(expr, bound.Binary) else [expr.operand]


def _can_open(expr: bound.Expr) -> TypeGuard[Operation]:
    if not isinstance(expr, Operation) or not expr.is_lifted or expr.method or expr.is_checked:
        return False
    if isinstance(expr, bound.Convert):
        return not expr.is_explicit
    is_number = types.is_numeric(types.without_nullable(expr.type))
    has_null = any(map(bound.is_null, _operands(expr)))
    return is_number and expr.operator not in ("/", "%") and not has_null


def _leaves(operand: bound.Expr) -> list[bound.Expr]:
    operand = _unlifted(operand)
    if not _can_open(operand):
        return [operand]
    return [leaf for inner in _operands(operand) for leaf in _leaves(inner)]


def _plain(ctx: Context, expr: Operation, operands: list[bound.Expr]) -> bound.Expr:
    """The operation on values that are there. Evidence of overflow passes as `unchecked` would."""
    plain = copy(expr)
    plain.type, plain.is_lifted = types.without_nullable(expr.type), False
    if ctx.fact(OverflowEvidence).is_against(expr):
        plain.is_checked = bool(expr.is_checked)
    if isinstance(plain, bound.Binary):
        plain.left, plain.right = operands
    else:
        (plain.operand,) = operands
    return plain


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
    if span := next((side for side in (expr.left, expr.right) if is_span(side.type)), None):
        why = "an empty span counts as null there, whatever it was made from"
        untranslated.may_differ(ctx, expr.span, "comparing a span with null", why)
        return py(f"len({{span}}) {expr.operator} 0", span=ctx.value(span))
    if expr.operator in ("==", "!="):
        return _equality(ctx, expr)
    result_type = types.without_nullable(expr.type)
    if result_type == types.BOOL and expr.operator in _THREE_VALUED and expr.method is None:
        left, right = ctx.value(expr.left), ctx.value(expr.right)
        return py(_THREE_VALUED[expr.operator], left=left, right=right)
    if expr.operator in comparisons.OPERATORS and (direct := _compared_on_path(ctx, expr)):
        return direct
    operands = _Operands(ctx, expr.left, expr.right)
    if any(map(bound.is_null, (expr.left, expr.right))):
        nothing = False if expr.type == types.BOOL else None
        return build.sequence(operands.statements, build.constant(nothing))
    result = ctx.value(_plain(ctx, expr, operands.present))
    if expr.operator in comparisons.OPERATORS:
        both = build.all_of(*operands.tests(build.is_not_none), result)
        return build.sequence(operands.statements, both)
    return operands.or_null(result)


def _compared_on_path(ctx: Context, expr: bound.Binary) -> core.Expr | None:
    """`text?.Length > 3` is `text is not None and len(text) > 3`."""
    left, right = _unlifted(expr.left), _unlifted(expr.right)
    is_plain = right.constant is not None or isinstance(right, bound.VariableUse)
    if not (isinstance(left, bound.ConditionalAccess) and is_plain) or types.can_be_null(
        right.type
    ):
        return None
    last: bound.Expr = left
    while isinstance(last, bound.ConditionalAccess):
        last = last.access
    if types.can_be_null(_unlifted(last).type):
        return None
    tests, value = conditionals.access_path(ctx, left)
    return build.all_of(*tests, ctx.value(_plain(ctx, expr, [value, right])))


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
    result = ctx.value(_plain(ctx, expr, operands.present))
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


def unary(ctx: Context, expr: bound.Unary | bound.Convert) -> core.Expr:
    operands = _Operands(ctx, expr.operand)
    return operands.or_null(ctx.value(_plain(ctx, expr, operands.present)))


def convert(ctx: Context, expr: bound.Convert) -> core.Expr:
    source, target = map(types.without_nullable, (expr.operand.type, expr.type))
    return ctx.value(expr.operand) if numeric.keeps_value(source, target) else unary(ctx, expr)
