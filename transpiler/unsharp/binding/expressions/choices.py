"""`?:`, `??`, switch expressions and throw expressions."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import converting, patterns, values
from unsharp.binding.rules import conversions, inference, relations, subsumption
from unsharp.binding.rules.convertibility import converts
from unsharp.diagnostics import expressions as errors
from unsharp.diagnostics.statements import UNREACHABLE_ARM
from unsharp.model import bound, types
from unsharp.model.types import Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


def best_type(choices: list[bound.Expr]) -> Type | None:
    """A type of one of the values to which all of them convert."""
    own = dict.fromkeys(choice.type for choice in choices if inference.has_type(choice))
    common = inference.common_type(choices)
    for candidate in [common] if common else own:
        if all(converts(choice, candidate) for choice in choices):
            return candidate
    return None


@expression_rule(syntax.Conditional)
def _conditional(ctx: Context, node: syntax.Conditional) -> bound.Expr:
    condition = values.condition(ctx, node.condition)
    choices = [values.operand(ctx, node.when_true), values.operand(ctx, node.when_false)]

    def finish(converted: list[bound.Expr], type_: Type) -> bound.Expr:
        when_true, when_false = converted
        result = bound.Conditional(condition, when_true, when_false, type=type_, span=node.span)
        if all(part.constant is not None for part in (condition, when_true, when_false)):
            result.constant = (when_true if condition.constant else when_false).constant
        return result

    type_ = best_type(choices)
    is_constant = condition.constant is not None and all(c.constant is not None for c in choices)
    if type_ and (is_constant or isinstance(choices[0], bound.RefOf)):
        return finish([converting.convert(ctx, choice, type_) for choice in choices], type_)
    return pending.PendingChoice(choices, finish, type=type_ or pending.TYPELESS, span=node.span)


@expression_rule(syntax.SwitchExpression)
def _switch(ctx: Context, node: syntax.SwitchExpression) -> bound.Expr:
    operand = values.value(ctx, node.value)
    arms = []
    covered = subsumption.Coverage()
    for arm in node.arms:
        inner = ctx.nested()
        pattern = patterns.bind(inner, arm.pattern, operand.type)
        guard = values.condition(inner, arm.guard) if arm.guard else None
        if covered.includes(pattern):
            ctx.report(UNREACHABLE_ARM, pattern.span)
        if guard is None:
            covered.add(pattern)
        value = values.operand(inner, arm.value)
        arms.append(bound.Arm(pattern, guard, value, arm.trivia, span=arm.span))

    def finish(converted: list[bound.Expr], type_: Type) -> bound.Expr:
        for arm, value in zip(arms, converted, strict=True):
            arm.value = value
        return bound.SwitchExpr(operand, arms, type=type_, span=node.span)

    choices = [arm.value for arm in arms]
    type_ = best_type(choices) if choices else types.UNKNOWN
    return pending.PendingChoice(choices, finish, type=type_ or pending.TYPELESS, span=node.span)


def coalesce(ctx: Context, left: bound.Expr, right: bound.Expr, span: Span) -> bound.Expr:
    if isinstance(right, bound.Assign) and _is_same_reference(left, right.target):
        # The older way to write `??=`.
        key = object()
        old = bound.Placeholder(key, type=left.type, span=left.span)
        value = coalesce(ctx, old, right.value, span)
        return bound.CompoundAssign(left, "??", key, value, type=value.type, span=span)
    plain = types.without_nullable(left.type)
    type_ = _coalesced_type(left.type, right) if types.can_be_null(left.type) else None
    if type_ is None:
        shown = values.describe(right)
        return ctx.error(
            errors.NO_BINARY_OPERATOR, span, operator="??", left=left.type, right=shown
        )
    subject = object()
    known = bound.Placeholder(subject, type=type_ if plain is types.NULL else plain, span=left.span)
    result = converting.convert(ctx, known, type_)
    right = converting.convert(ctx, right, type_)
    return bound.Coalesce(left, subject, result, right, type=type_, span=span)


def _is_same_reference(read: bound.Expr, stored: bound.Expr) -> bool:
    """Whether both are one field of a reference type, with no receiver to evaluate."""
    if not (isinstance(read, bound.FieldAccess) and isinstance(stored, bound.FieldAccess)):
        return False
    is_own = all(isinstance(each.receiver, bound.This | None) for each in (read, stored))
    is_reference = types.can_be_null(read.type) and not types.is_value_type(read.type)
    return is_own and is_reference and (read.member, read.owner) == (stored.member, stored.owner)


def _coalesced_type(left: Type, right: bound.Expr) -> Type | None:
    plain = types.without_nullable(left)
    if right.type is types.DYNAMIC:
        return right.type
    if left is not types.NULL:
        for candidate in (plain, left):
            if converts(right, candidate):
                return candidate
    if not inference.has_type(right):
        return None
    is_unsure = conversions.may_be_unlisted(plain, right.type) or relations.has_unknown_base(plain)
    return right.type if is_unsure or conversions.exists(plain, right.type) else None


def exception(ctx: Context, node: syntax.Expression) -> bound.Expr:
    """What is thrown. It keeps its own type."""
    value = values.operand(ctx, node)
    base = ctx.library_type("System.Exception")
    if isinstance(value, pending.Pending):
        return converting.convert(ctx, value, values.natural_type(ctx, value) or base)
    return value if converts(value, base) else converting.convert(ctx, value, base)


@expression_rule(syntax.ThrowExpression)
def _throw(ctx: Context, node: syntax.ThrowExpression) -> bound.Expr:
    thrown = exception(ctx, node.value)

    def finish(type_: Type) -> bound.Expr:
        return bound.ThrowExpr(thrown, type=type_, span=node.span)

    return pending.PendingValue(finish, type=pending.TYPELESS, span=node.span)
