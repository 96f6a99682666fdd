"""Unary and binary operators."""

from __future__ import annotations

from typing import Any

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import (
    arguments,
    assignments,
    choices,
    converting,
    elements,
    extensions,
    untranslated,
    values,
)
from unsharp.binding.rules import constants, convertibility, overloads, predefined, relations
from unsharp.binding.rules.predefined import COMPARISONS, EQUALITY, Operator
from unsharp.binding.signatures import operator_name
from unsharp.diagnostics import expressions as errors
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Method
from unsharp.model.types import BOOL, UNKNOWN, Type, without_nullable
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

# The literals that fit their signed type only with a minus before them.
_NEGATED_LIMITS = {("uint", 2**31): types.INT, ("ulong", 2**63): types.LONG}

# Their `==` says what the predefined one does.
_COMPARED_AS_REFERENCES = (
    *("System.Type", "System.Delegate", "System.MulticastDelegate", "System.String"),
    *(f"System.Reflection.{name}Info" for name in ("Member", "Method", "Property", "Field")),
)


@expression_rule(syntax.Postfix)
def _postfix(ctx: Context, node: syntax.Postfix) -> bound.Expr:
    return ctx.resolve(node.operand) if node.operator == "!" else assignments.increment(ctx, node)


@expression_rule(syntax.Unary)
def _unary(ctx: Context, node: syntax.Unary) -> bound.Expr:
    symbol, span = node.operator, node.span
    if symbol in ("++", "--"):
        return assignments.increment(ctx, node)
    if symbol == "^":
        return elements.from_end(ctx, node)
    if symbol in ("&", "*"):
        return bound.BadExpr("a pointer operation", type=UNKNOWN, span=span)
    if symbol == "-" and (limit := _negated_limit(node)):
        return limit
    operand = values.value(ctx, node.operand)
    chosen = predefined.unary(symbol, operand)
    if found := user_unary(ctx, symbol, operand, span, may_extend=chosen is None):
        return found
    if chosen is None:
        type_ = _unresolved(ctx, symbol, [operand], span)
        if type_ is None:
            return ctx.error(errors.NO_UNARY_OPERATOR, span, operator=symbol, type=operand.type)
        return bound.Unary(symbol, operand, type=BOOL if symbol == "!" else type_, span=span)
    operand = converting.convert(ctx, operand, chosen)
    is_lifted = isinstance(chosen, types.NullableType)
    result = bound.Unary(symbol, operand, None, ctx.is_checked, is_lifted, type=chosen, span=span)
    if operand.constant is None:
        return result
    return _folded(ctx, result, constants.unary, symbol, operand.constant)


def _negated_limit(node: syntax.Unary) -> bound.Expr | None:
    literal = node.operand
    if not isinstance(literal, syntax.Literal) or not isinstance(literal.value, int):
        return None
    type_ = _NEGATED_LIMITS.get((literal.kind, literal.value))
    if type_ is None or "u" in literal.span.text.lower():
        return None
    return bound.Literal(type=type_, constant=-literal.value, span=node.span)


def _folded(ctx: Context, result: bound.Expr, fold: Any, *operands: Any) -> bound.Expr:
    try:
        result.constant = fold(*operands, result.type, ctx.is_checked is False)
    except ZeroDivisionError:
        return ctx.error(errors.DIVISION_BY_ZERO, result.span)
    except OverflowError:
        is_decimal = result.type == types.DECIMAL
        return ctx.error(errors.DECIMAL_OVERFLOWS if is_decimal else errors.OVERFLOWS, result.span)
    return result


def user_unary(
    ctx: Context, symbol: str, operand: bound.Expr, span: Span, may_extend: bool = True
) -> bound.Expr | None:
    found = _user_operator(ctx, symbol, [operand], may_extend)
    if found is None:
        return None
    method, (target,), result, is_lifted = found
    if method.is_untranslated:
        untranslated.warn(ctx, method, span)
    operand = converting.convert(ctx, operand, target)
    return bound.Unary(symbol, operand, method, ctx.is_checked, is_lifted, type=result, span=span)


def _user_operator(
    ctx: Context, symbol: str, operands: list[bound.Expr], may_extend: bool
) -> tuple[Method, list[Type], Type, bool] | None:
    """The declared operator, its operand and result types, and whether it is lifted.

    An extension operator counts only where no predefined one applies, as `may_extend` says.
    """
    plain = [without_nullable(operand.type) for operand in operands]
    holders = [type_ for type_ in dict.fromkeys(plain) if not relations.is_primitive(type_)]
    if not (holders or may_extend):
        return None
    for is_checked in (True, False)[not ctx.is_checked :]:
        name = operator_name(symbol, len(operands), is_checked)
        declared = (
            found for holder in holders for found in ctx.compilation.members.named(holder, name)
        )
        candidates = [found for found in dict.fromkeys(declared) if found.member.is_static]
        candidates = candidates or (extensions.operators(ctx, name) if may_extend else [])
        if not candidates:
            continue
        for match in overloads.resolve(candidates, arguments.positional(*operands)).best:
            assert isinstance(match.member, Method)
            return match.member, match.targets, match.result, False
        unwrapped = list(map(predefined.unwrapped, operands))
        for match in overloads.resolve(candidates, arguments.positional(*unwrapped)).best:
            assert isinstance(match.member, Method)
            result = match.result if symbol in COMPARISONS else relations.lifted(match.result)
            return match.member, list(map(relations.lifted, match.targets)), result, True
    return None


@expression_rule(syntax.Binary)
def _binary(ctx: Context, node: syntax.Binary) -> bound.Expr:
    chain = [node]
    while isinstance(chain[-1].left, syntax.Binary):
        chain.append(chain[-1].left)
    result = values.operand(ctx, chain[-1].left)
    for link in reversed(chain):
        right = values.operand(ctx, link.right)
        if link.operator == "??":
            result = choices.coalesce(ctx, values.natural(ctx, result), right, link.span)
        else:
            result = binary(ctx, link.operator, result, right, link.span)
    return result


def binary(
    ctx: Context, symbol: str, left: bound.Expr, right: bound.Expr, span: Span
) -> bound.Expr:
    if isinstance(left, pending.Pending) or isinstance(right, pending.Pending):
        is_typeless = pending.TYPELESS in (left.type, right.type)
        if is_typeless and (found := _user_binary(ctx, symbol, left, right, span, may_extend=True)):
            return found
        for side in (left, right):
            if isinstance(side, pending.PendingValue) and symbol not in EQUALITY:
                return ctx.error(
                    errors.OPERAND_NEEDS_TYPE, span, operator=symbol, text=side.span.text
                )
            if isinstance(side, pending.PendingGroup) and symbol not in (*EQUALITY, "+", "-"):
                shown = {"left": values.describe(left), "right": values.describe(right)}
                return ctx.error(errors.NO_BINARY_OPERATOR, span, operator=symbol, **shown)
        left = _beside(ctx, left, right)
        right = _beside(ctx, right, left)
    chosen = predefined.for_same_primitive(symbol, left.type, right.type)
    if chosen is None:
        chosen = predefined.binary(symbol, left, right)
        if found := _user_binary(ctx, symbol, left, right, span, may_extend=chosen is None):
            return found
    if chosen is None:
        return _without_operator(ctx, symbol, left, right, span)
    return _predefined(ctx, symbol, chosen, left, right, span)


def _beside(ctx: Context, operand: bound.Expr, other: bound.Expr) -> bound.Expr:
    """An operand without a type takes that of the other."""
    if not isinstance(operand, pending.Pending):
        return operand
    target = values.natural_type(ctx, other)
    has_own = operand.type is not pending.TYPELESS
    if not has_own and target and convertibility.converts(operand, target):
        return converting.convert(ctx, operand, target)
    if isinstance(operand, pending.PendingTuple) or target == types.STRING:
        return values.loosely(ctx, operand)
    return values.natural(ctx, operand)


def _user_binary(
    ctx: Context, symbol: str, left: bound.Expr, right: bound.Expr, span: Span, may_extend: bool
) -> bound.Expr | None:
    if relations.is_opaque(left.type) or relations.is_opaque(right.type):
        return None
    if symbol in EQUALITY and (left.type is types.NULL or right.type is types.NULL):
        other = right.type if left.type is types.NULL else left.type
        if types.user_definition(other) is None or types.is_value_type(other):
            return None
    found = _user_operator(
        ctx, {"&&": "&", "||": "|"}.get(symbol, symbol), [left, right], may_extend
    )
    if found is None:
        return None
    method, (first, second), result, is_lifted = found
    if method.is_untranslated:
        if not may_extend and method.owner and method.owner.full_name in _COMPARED_AS_REFERENCES:
            return None
        untranslated.warn(ctx, method, span)
    left, right = converting.convert(ctx, left, first), converting.convert(ctx, right, second)
    return bound.Binary(
        symbol, left, right, method, ctx.is_checked, is_lifted, type=result, span=span
    )


def _predefined(
    ctx: Context, symbol: str, chosen: Operator, left: bound.Expr, right: bound.Expr, span: Span
) -> bound.Expr:
    if chosen.left:
        left = converting.convert(ctx, left, chosen.left)
    if chosen.right:
        right = converting.convert(ctx, right, chosen.right)
    is_lifted = isinstance(chosen.left, types.NullableType) and chosen.right is not None
    result = bound.Binary(
        symbol, left, right, None, ctx.is_checked, is_lifted, type=chosen.result, span=span
    )
    if left.constant is None or right.constant is None:
        if chosen.result is types.STRING and all(map(constants.is_text, (left, right))):
            result.constant = left.constant or right.constant or ""
        return result
    if chosen.left is None and not left.type == right.type == types.STRING:
        return result
    return _folded(ctx, result, constants.binary, symbol, left.constant, right.constant)


def _without_operator(
    ctx: Context, symbol: str, left: bound.Expr, right: bound.Expr, span: Span
) -> bound.Expr:
    type_ = _unresolved(ctx, symbol, [left, right], span)
    if type_ is not None:
        return bound.Binary(
            symbol, left, right, type=BOOL if symbol in COMPARISONS else type_, span=span
        )
    is_ambiguous = all(types.is_integer(operand.type) for operand in (left, right)) and (
        symbol not in ("<<", ">>", ">>>", "&&", "||", "&", "|", "^")
    )
    code = errors.AMBIGUOUS_OPERATOR if is_ambiguous else errors.NO_BINARY_OPERATOR
    return ctx.error(code, span, operator=symbol, left=left.type, right=right.type)


def _unresolved(ctx: Context, symbol: str, operands: list[bound.Expr], span: Span) -> Type | None:
    """The type of an operation that may be valid although no operator is known for it."""
    plain = [without_nullable(operand.type) for operand in operands]
    if types.DYNAMIC in plain:
        return types.DYNAMIC
    if any(map(relations.is_opaque, plain)):
        return UNKNOWN
    for type_ in plain:
        if relations.has_unknown_base(type_):
            return type_ if isinstance(type_, types.TypeParameter) else UNKNOWN
        is_native_integer = types.is_named(type_, "System.IntPtr", "System.UIntPtr")
        if is_native_integer or (relations.package_base(type_) and not relations.is_enum(type_)):
            shown = ", ".join(map(str, plain))
            ctx.report(UNKNOWN_MEMBER, span, name=f"operator {symbol}({shown})")
            return UNKNOWN
    return None
