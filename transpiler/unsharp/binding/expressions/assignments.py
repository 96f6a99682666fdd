"""Assignment, compound assignment, `++` and `--`."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import (
    arguments,
    calls,
    choices,
    collections,
    converting,
    deconstruction,
    operators,
    places,
    values,
)
from unsharp.binding.rules import conversions, convertibility, relations
from unsharp.binding.signatures import operator_name
from unsharp.diagnostics import expressions as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Event, TypeKind
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


@expression_rule(syntax.Assignment)
def _assignment(ctx: Context, node: syntax.Assignment) -> bound.Expr:
    if node.operator != "=":
        return _compound(ctx, node)
    if isinstance(node.target, syntax.Tuple | syntax.Declaration):
        return deconstruction.assignment(ctx, node)
    if places.is_discard(ctx, node.target):
        value = values.value(ctx, node.value)
        discard = bound.Discard(type=value.type, span=node.target.span)
        return bound.Assign(discard, value, type=value.type, span=node.span)
    target = ctx.resolve(node.target)
    if not (
        isinstance(node.value, syntax.RefExpression)
        and isinstance(target, bound.VariableUse | bound.FieldAccess)
    ):
        target = places.assignable(ctx, target, places.Use.ASSIGNMENT)
    if isinstance(node.value, syntax.RefExpression):
        value = places.reference_to(ctx, node.value, target.type)
    else:
        value = collections.initial_value(ctx, node.value, target.type)
    return bound.Assign(target, value, type=target.type, span=node.span)


def _compound(ctx: Context, node: syntax.Assignment) -> bound.Expr:
    symbol, span = node.operator[:-1], node.span
    target = ctx.resolve(node.target)
    is_event = isinstance(target, bound.FieldAccess) and isinstance(target.member, Event)
    if not is_event:
        target = values.readable(ctx, target)
    right = values.operand(ctx, node.value)
    if symbol != "??" and (call := _in_place(ctx, node.operator, target, [right], span)):
        return call
    target = places.assignable(ctx, target, places.Use.ASSIGNMENT)
    subject = object()
    old = bound.Placeholder(subject, type=target.type, span=target.span)
    if symbol == "??":
        value = choices.coalesce(ctx, old, right, span)
        if not convertibility.converts(value, target.type):
            value = converting.convert(ctx, value, target.type)
        return bound.CompoundAssign(target, symbol, subject, value, type=value.type, span=span)
    if relations.is_delegate(target.type) and (is_event or isinstance(right, pending.Pending)):
        right = converting.convert(ctx, right, target.type)
    may_narrow = symbol in ("<<", ">>", ">>>") or convertibility.converts(right, target.type)
    value = operators.binary(ctx, symbol, old, right, span)
    if right.constant is not None and not may_narrow and _narrows(value, target.type):
        value = converting.convert(ctx, right, target.type)
    value = _stored(ctx, value, target.type, may_narrow)
    return bound.CompoundAssign(target, symbol, subject, value, type=target.type, span=span)


def _in_place(
    ctx: Context, symbol: str, target: bound.Expr, operands: list[bound.Expr], span: Span
) -> bound.Expr | None:
    """A call of an operator that changes its own object, such as `void operator +=(int n)`."""
    if types.user_definition(target.type) is None or isinstance(target, pending.Pending):
        return None
    name, given = operator_name(symbol, 0), arguments.positional(*operands)
    if calls.find_method(ctx, target.type, name, given) is None:
        return None
    return calls.call_method(ctx, target, name, given, span)


def _narrows(value: bound.Expr, target: types.Type) -> bool:
    """Whether the result of a predefined operator needs a cast to be stored."""
    if (
        not isinstance(value, bound.Binary)
        or value.method
        or convertibility.converts(value, target)
    ):
        return False
    return conversions.can_cast(value.type, target)


def _stored(ctx: Context, value: bound.Expr, target: types.Type, may_narrow: bool) -> bound.Expr:
    if may_narrow and _narrows(value, target):
        return converting.cast(ctx, value, target, value.span)
    return converting.convert(ctx, value, target)


def increment(ctx: Context, node: syntax.Unary | syntax.Postfix) -> bound.Expr:
    symbol, span = node.operator, node.span
    target = values.operand(ctx, node.operand)
    if call := _in_place(ctx, symbol, target, [], span):
        return call
    target = places.assignable(ctx, target, places.Use.INCREMENT)
    subject = object()
    old = bound.Placeholder(subject, type=target.type, span=target.span)
    value = operators.user_unary(ctx, symbol, old, span, not conversions.is_number(old.type))
    if value is None:
        if not _can_count(types.without_nullable(target.type)):
            return ctx.error(errors.NO_UNARY_OPERATOR, span, operator=symbol, type=target.type)
        one = bound.Literal(type=types.INT, constant=1)
        value = operators.binary(ctx, symbol[0], old, one, span)
    value = _stored(ctx, value, target.type, may_narrow=True)
    is_postfix = isinstance(node, syntax.Postfix)
    return bound.CompoundAssign(
        target, symbol, subject, value, is_postfix, type=target.type, span=span
    )


def _can_count(type_: types.Type) -> bool:
    if conversions.is_number(relations.underlying(type_)) or relations.is_opaque(type_):
        return True
    is_tabled_struct = types.kind_of(type_) is TypeKind.STRUCT and not types.user_definition(type_)
    converts = convertibility.converts(bound.Default(type=type_), types.DOUBLE)
    return (
        converts or relations.has_unknown_base(type_) or (is_tabled_struct and type_ != types.BOOL)
    )
