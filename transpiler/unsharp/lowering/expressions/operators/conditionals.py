"""`?:`, `??` and `?.`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering.context import Context, condition_rule, effect_rule, value_rule
from unsharp.lowering.expressions.storage import references, results
from unsharp.model import bound
from unsharp.model.conventions import count_of
from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.model.types import (
    BOOL,
    STRING,
    NullableType,
    Type,
    UnknownType,
    ancestry,
    can_be_null,
    is_integer,
    kind_of,
    user_definition,
    without_nullable,
)
from unsharp.tree import clone


@value_rule(bound.Conditional)
def _conditional(ctx: Context, choice: bound.Conditional) -> core.Expr:
    if references.returns_cell(choice):
        return references.content(references.cell_of(ctx, choice))
    test = ctx.condition(choice.condition)
    if isinstance(choice.when_false, bound.ThrowExpr):
        guard = core.If(build.negate(test), ctx.effect(choice.when_false))
        return build.sequence([guard], ctx.value(choice.when_true))
    if isinstance(choice.when_true, bound.ThrowExpr):
        guard = core.If(test, ctx.effect(choice.when_true))
        return build.sequence([guard], ctx.value(choice.when_false))
    return core.Conditional(test, ctx.value(choice.when_true), ctx.value(choice.when_false))


def _present(ctx: Context, expr: bound.Expr, subject: object) -> core.Expr:
    """The test that a value is not null. After it, the placeholder `subject` has that value."""
    value = ctx.value(expr)
    if effects.is_cheap(value):
        ctx.subjects[subject] = value
        return build.is_not_none(clone(value))
    held = build.temporary(build.name_for(value))
    held.type, ctx.subjects[subject] = value.type, held
    return build.is_not_none(core.Walrus(value, clone(held)))


def access_path(ctx: Context, expr: bound.Expr) -> tuple[list[core.Expr], bound.Expr]:
    """The tests that `a?.b?.c` makes, and what it evaluates when they all hold."""
    tests = []
    while isinstance(expr, bound.ConditionalAccess):
        tests.append(_present(ctx, expr.receiver, expr.subject))
        expr = expr.access
    is_lifted = isinstance(expr, bound.Convert) and expr.kind is bound.ConversionKind.NULLABLE
    if tests and is_lifted and isinstance(expr, bound.Convert) and not expr.is_explicit:
        expr = expr.operand
    return tests, expr


@value_rule(bound.ConditionalAccess)
def _access(ctx: Context, access: bound.ConditionalAccess) -> core.Expr:
    tests, rest = access_path(ctx, access)
    return core.Conditional(build.all_of(*tests), ctx.value(rest), build.constant(None))


@effect_rule(bound.ConditionalAccess)
def _access_for_effect(ctx: Context, access: bound.ConditionalAccess) -> list[core.Stmt]:
    tests, rest = access_path(ctx, access)
    return [core.If(build.all_of(*tests), ctx.effect(rest))]


@value_rule(bound.Coalesce)
def _coalesce(ctx: Context, choice: bound.Coalesce) -> core.Expr:
    if isinstance(choice.right, bound.ThrowExpr):
        return build.sequence(*null_guard(ctx, choice))
    is_cast = isinstance(choice.left, bound.As) and isinstance(
        choice.left.operand, bound.VariableUse
    )
    if is_cast and (cast := _cast_or_else(ctx, choice)):
        return cast
    tests, last = access_path(ctx, choice.left)
    is_same_type = without_nullable(last.type) == without_nullable(choice.type)
    if not tests and is_same_type and _or_will_do(ctx, last.type, choice.right.constant):
        return build.any_of(ctx.value(last), ctx.value(choice.right))
    if not tests or (can_be_null(last.type) and not _is_never_null(ctx, last)):
        tests.append(_present(ctx, last, choice.subject))
    else:
        ctx.subjects[choice.subject] = ctx.value(last)
    return core.Conditional(build.all_of(*tests), ctx.value(choice.result), ctx.value(choice.right))


def _cast_or_else(ctx: Context, choice: bound.Coalesce) -> core.Expr | None:
    """`x as T ?? other` needs only the test of the type."""
    match ctx.value(choice.left):
        case core.Conditional(test, narrowed, core.Constant(None)) if effects.is_cheap(narrowed):
            ctx.subjects[choice.subject] = narrowed
            return core.Conditional(test, ctx.value(choice.result), ctx.value(choice.right))
    return None


@condition_rule(bound.Coalesce)
def _coalesce_as_condition(ctx: Context, choice: bound.Coalesce) -> core.Expr:
    if choice.right.constant is False and without_nullable(choice.left.type) == BOOL:
        tests, last = access_path(ctx, choice.left)
        return build.all_of(*tests, ctx.value(last))
    return ctx.value(choice)


def _is_never_null(ctx: Context, expr: bound.Expr) -> bool:
    return not isinstance(expr.type, NullableType) and ctx.fact(Nullness).is_never_null(expr)


def _or_will_do(ctx: Context, type_: Type, fallback: object) -> bool:
    """Whether null is the only false value, or the fallback is the only other one."""
    type_ = without_nullable(type_)
    if type_ == STRING or is_integer(type_):
        return fallback is not None and not fallback
    if kind_of(type_) is TypeKind.CLASS and (definition := user_definition(type_)):
        return not any(map(_may_have_length, ctx.fact(Hierarchy).subtypes(definition)))
    return kind_of(type_) is TypeKind.DELEGATE


def _may_have_length(definition: TypeDefinition) -> bool:
    """An object with `__len__` is false while it is empty."""
    ancestors = [type_.definition for type_ in ancestry(definition)]
    has_unknown_base = any(isinstance(each.base, UnknownType) for each in ancestors)
    has_count = any(not each.is_library and count_of(each) for each in ancestors)
    return (
        has_unknown_base or has_count or any("Collections" in each.namespace for each in ancestors)
    )


def null_guard(ctx: Context, choice: bound.Coalesce) -> tuple[list[core.Stmt], core.Expr]:
    """`x ?? throw e`: the statements that raise, and the value after them."""
    statements: list[core.Stmt] = []
    value = results.kept(ctx, choice.left)
    value = ctx.subjects[choice.subject] = build.reusable(value, build.name_for(value), statements)
    statements.append(core.If(build.is_none(clone(value)), ctx.effect(choice.right)))
    return statements, ctx.value(choice.result)
