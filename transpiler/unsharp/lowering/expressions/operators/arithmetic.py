"""The rules for operators: each goes to the module that knows its operands."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.reification.boxes import is_enum, shared_boxes
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, condition_rule, value_rule
from unsharp.lowering.expressions.collections import sequences
from unsharp.lowering.expressions.invocation import delegates
from unsharp.lowering.expressions.operators import comparisons, declared, lifted, logic, untyped
from unsharp.lowering.values import enums, equality, floats, integers, literals
from unsharp.lowering.values.text import joining
from unsharp.model import bound, types


def combine(ctx: Context, operator: str, left: bound.Expr, right: bound.Expr) -> core.Expr:
    """Apply a built-in operator to operands of one type that the source does not combine."""
    type_ = types.BOOL if operator in comparisons.OPERATORS else left.type
    return ctx.value(bound.Binary(operator, left, right, type=type_, span=left.span))


@value_rule(bound.Binary)
def _binary(ctx: Context, expr: bound.Binary) -> core.Expr:
    operator, left, right = expr.operator, expr.left, expr.right
    if expr.is_lifted or lifted.is_null_test(expr):
        return lifted.binary(ctx, expr)
    if expr.method:
        return declared.binary(ctx, expr, expr.method)
    if operator in ("&&", "||"):
        return logic.chain(expr, ctx.value)
    if operator == "+" and types.STRING in (expr.type, left.type, right.type):
        return joining.concatenate(ctx, expr)
    if untyped.is_untyped(left.type) or untyped.is_untyped(right.type):
        return untyped.binary(ctx, expr)
    if is_enum(left.type) or is_enum(right.type):
        return enums.binary(ctx, expr)
    if left.type == right.type == types.BOOL:
        return logic.binary(ctx, expr)
    if delegates.is_delegate_operation(expr):
        return delegates.binary(ctx, expr)
    if operator in ("/", "%") and right.constant == -1 and expr.constant is not None:
        return literals.literal(ctx, expr.constant, expr.type)  # At run time it may overflow.
    if operator in comparisons.OPERATORS:
        is_number = all(types.is_numeric(t) or t == types.CHAR for t in (left.type, right.type))
        if not is_number:
            return _same_object(ctx, expr)
        return sequences.truth(ctx, expr, comparisons.compare(ctx, expr))
    return integers.lower(ctx, expr) if types.is_integer(expr.type) else floats.binary(ctx, expr)


def _same_object(ctx: Context, expr: bound.Binary) -> core.Expr:
    if expr.left.type == types.OBJECT and {expr.left, expr.right} <= ctx.fact(shared_boxes):
        why = "boxing a bool, a decimal or an enum makes no new object there"
        untranslated.may_differ(ctx, expr.span, "comparing boxes by identity", why)
    return equality.operator(ctx, expr)


@condition_rule(bound.Binary)
def _binary_condition(ctx: Context, expr: bound.Binary) -> core.Expr:
    if expr.operator in ("&&", "||") and expr.method is None:
        return logic.chain(expr, ctx.condition)
    return ctx.value(expr)


@value_rule(bound.Unary)
def _unary(ctx: Context, expr: bound.Unary) -> core.Expr:
    if expr.is_lifted:
        return lifted.unary(ctx, expr)
    if expr.method:
        return declared.apply(ctx, expr, expr.method, [expr.operand])
    if expr.operator == "!":
        return logic.as_bool(logic.opposite(ctx, expr.operand))
    if expr.type is types.DYNAMIC:
        return untyped.unary(ctx, expr)
    if is_enum(expr.type):
        return enums.unary(ctx, expr)
    if types.is_integer(expr.type):
        return integers.lower(ctx, expr)
    operand = ctx.value(expr.operand)
    return operand if expr.operator in ("+", "true") else core.Unary(expr.operator, operand)


@condition_rule(bound.Unary)
def _unary_condition(ctx: Context, expr: bound.Unary) -> core.Expr:
    if expr.operator == "!" and expr.method is None:
        return logic.opposite(ctx, expr.operand)
    return ctx.value(expr)
