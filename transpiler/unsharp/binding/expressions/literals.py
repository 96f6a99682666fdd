"""Literals, interpolated strings, tuples, and the keywords that give a value."""

from __future__ import annotations

from unsharp.binding import pending, type_names
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import converting, values
from unsharp.binding.library_symbols import KEYWORD_TYPES
from unsharp.binding.rules import constants, inference, relations
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics import expressions as errors
from unsharp.model import bound, types
from unsharp.model.types import STRING, UNKNOWN, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

_SIZES: dict[Type, int] = {
    **dict.fromkeys((types.SBYTE, types.BYTE, types.BOOL), 1),
    **dict.fromkeys((types.SHORT, types.USHORT, types.CHAR), 2),
    **dict.fromkeys((types.INT, types.UINT, types.FLOAT), 4),
    **dict.fromkeys((types.LONG, types.ULONG, types.DOUBLE), 8),
    types.DECIMAL: 16,
}


@expression_rule(syntax.Literal)
def _literal(ctx: Context, node: syntax.Literal) -> bound.Expr:
    if node.kind == "utf8":
        encoded = str(node.value).encode("utf-8", "replace")
        items: list[bound.Expr] = [
            bound.Literal(type=types.BYTE, constant=byte) for byte in encoded
        ]
        type_ = ctx.library_type(relations.READ_ONLY_SPAN, types.BYTE)
        return bound.Collection(items, type=type_, span=node.span)
    type_ = types.NULL if node.kind == "null" else KEYWORD_TYPES[node.kind]
    return bound.Literal(type=type_, constant=node.value, span=node.span)


@expression_rule(syntax.InterpolatedString)
def _interpolated(ctx: Context, node: syntax.InterpolatedString) -> bound.Expr:
    parts = [_part(ctx, part) for part in node.parts]
    texts = [part.constant for part in parts]
    constant = None if None in texts else "".join(texts)
    return bound.Interpolated(parts, type=STRING, constant=constant, span=node.span)


def _part(ctx: Context, node: syntax.InterpolatedText | syntax.Interpolation) -> bound.Expr:
    if isinstance(node, syntax.InterpolatedText):
        return bound.Literal(type=STRING, constant=node.text, span=node.span)
    value = values.operand(ctx, node.value)
    if value.type is types.VOID or isinstance(value, pending.Pending):
        value = converting.convert(ctx, value, values.natural_type(ctx, value) or types.OBJECT)
    hole = bound.Hole(value, None, node.format, type=STRING, span=node.span)
    if node.alignment:
        width = values.converted(ctx, node.alignment, types.INT)
        hole.alignment = values.require_constant(ctx, width).constant
    elif node.format is None and value.type == STRING:
        hole.constant = value.constant
    return hole


def inferred_name(node: syntax.Expression) -> str | None:
    """The name that an element of a tuple or of an anonymous type takes from its value."""
    while isinstance(node, syntax.ConditionalAccess):
        node = node.access
    name = type_names.last_name(node)
    return name.name if name else None


@expression_rule(syntax.Tuple)
def _tuple(ctx: Context, node: syntax.Tuple) -> bound.Expr:
    items = [values.operand(ctx, element.value) for element in node.elements]
    guessed = [element.name or inferred_name(element.value) for element in node.elements]
    names = tuple(
        element.name or (name if guessed.count(name) == 1 and not _is_positional(name) else None)
        for element, name in zip(node.elements, guessed, strict=True)
    )
    names = names if any(names) else ()
    type_: Type = pending.TYPELESS
    if all(map(inference.has_type, items)):
        type_ = types.TupleType(tuple(item.type for item in items), names)
    return pending.PendingTuple(items, names, type=type_, span=node.span)


def _is_positional(name: str | None) -> bool:
    return name is not None and name.startswith("Item") and name[4:].isdigit()


@expression_rule(syntax.Parenthesized)
def _parenthesized(ctx: Context, node: syntax.Parenthesized) -> bound.Expr:
    return ctx.resolve(node.value)


@expression_rule(syntax.CheckedExpression)
def _checked(ctx: Context, node: syntax.CheckedExpression) -> bound.Expr:
    return ctx._replace(is_checked=node.checked).resolve(node.value)


def default_value(type_: Type, span: Span) -> bound.Expr:
    return bound.Default(type=type_, constant=constants.zero(type_), span=span)


@expression_rule(syntax.Default)
def _default(ctx: Context, node: syntax.Default) -> bound.Expr:
    if node.type:
        return default_value(resolve_type(ctx, node.type), node.span)
    return pending.PendingValue(
        lambda t: default_value(t, node.span), type=pending.TYPELESS, span=node.span
    )


@expression_rule(syntax.TypeOf)
def _type_of(ctx: Context, node: syntax.TypeOf) -> bound.Expr:
    return bound.TypeOf(
        resolve_type(ctx, node.type), type=ctx.library_type("System.Type"), span=node.span
    )


@expression_rule(syntax.SizeOf)
def _size_of(ctx: Context, node: syntax.SizeOf) -> bound.Expr:
    size = _SIZES.get(relations.underlying(resolve_type(ctx, node.type)))
    if size is None:
        return bound.BadExpr("the size of a struct", type=types.INT, span=node.span)
    return bound.NameOf(type=types.INT, constant=size, span=node.span)


@expression_rule(syntax.OmittedExpression)
def _omitted(ctx: Context, node: syntax.OmittedExpression) -> bound.Expr:
    return bound.Omitted(type=UNKNOWN, span=node.span)


@expression_rule(syntax.PointerMemberAccess)
def _pointer_member(ctx: Context, node: syntax.PointerMemberAccess) -> bound.Expr:
    return bound.BadExpr("a pointer operation", type=UNKNOWN, span=node.span)


@expression_rule(
    syntax.Initializer, syntax.MemberInitializer, syntax.IndexInitializer, syntax.Spread
)
def _misplaced_initializer(ctx: Context, node: syntax.Expression) -> bound.Expr:
    return ctx.error(errors.MISPLACED_INITIALIZER, node.span)
