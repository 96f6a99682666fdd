"""`(a, b) = value`, and the `Deconstruct` methods that patterns use too."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.binding import pending, variables
from unsharp.binding.context import Context
from unsharp.binding.expressions import arguments, calls, converting, places, untranslated, values
from unsharp.binding.rules import inference, relations
from unsharp.diagnostics import expressions as errors
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Method
from unsharp.model.types import UNKNOWN, TupleType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

_LIKE_TUPLES = ("System.Tuple", "System.Collections.Generic.KeyValuePair")


class Split(NamedTuple):
    """How a value comes apart. Without a method it is a tuple already."""

    types: list[Type]
    method: Method | None = None


def split(ctx: Context, source: Type, count: int, span: Span) -> Split:
    """When the value does not come apart that way, that is reported and the types are unknown."""
    if isinstance(source, TupleType) or types.is_named(source, *_LIKE_TUPLES):
        elements = list(relations.components(source))
        if len(elements) == count:
            return Split(elements)
        ctx.report(errors.WRONG_PART_COUNT, span, have=len(elements), want=count)
    elif not relations.is_opaque(source):
        any_place = pending.PendingValue(
            lambda type_: bound.Discard(type=type_), type=pending.TYPELESS
        )
        given = [bound.UnboundArgument(any_place, ref_kind="out")] * count
        match = calls.find_method(ctx, source, "Deconstruct", given)
        if match and isinstance(match.member, Method):
            pieces = match.targets[len(match.targets) - count :]
            if not match.member.is_untranslated:
                return Split(pieces, match.member)
            untranslated.warn(ctx, match.member, span)
            return Split(pieces)
        if relations.has_unknown_base(source) or relations.package_base(source):
            ctx.report(UNKNOWN_MEMBER, span, name=f"{source}.Deconstruct")
        else:
            ctx.report(errors.NO_DECONSTRUCT, span, type=source, count=count)
    return Split([UNKNOWN] * count)


def assignment(ctx: Context, node: syntax.Assignment) -> bound.Expr:
    target = targets(ctx, node.target)
    value = values.operand(ctx, node.value)
    if not isinstance(target, bound.Parts):
        return ctx.error(errors.DECLARATION_NOT_ALLOWED, node.target.span)
    value = converting.convert(ctx, value, _wanted_type(ctx, target, value))
    fill(ctx, target, value.type)
    return bound.Deconstruct(target, value, type=target.type, span=node.span)


def targets(ctx: Context, node: syntax.Expression) -> bound.Expr:
    """Places, and `Parts` that are still to be filled. A `var` among them is pending."""
    if isinstance(node, syntax.Tuple):
        return _parts([targets(ctx, element.value) for element in node.elements], node.span)
    if isinstance(node, syntax.Declaration) and isinstance(
        node.designation, syntax.TupleDesignation
    ):
        inner = [syntax.Declaration(d.span, node.type, d) for d in node.designation.elements]
        return _parts([targets(ctx, declaration) for declaration in inner], node.span)
    declared = arguments.new_place(ctx, node)
    return declared or places.assignable(ctx, ctx.resolve(node), places.Use.ASSIGNMENT)


def _parts(items: list[bound.Expr], span: Span) -> bound.Parts:
    return bound.Parts(items, [], subject=object(), type=pending.TYPELESS, span=span)


def _wanted_type(ctx: Context, target: bound.Expr, value: bound.Expr) -> Type:
    """The elements of a tuple literal are converted where they stand."""
    if isinstance(target, bound.Parts) and isinstance(value, pending.PendingTuple):
        if len(target.items) == len(value.items):
            pairs = zip(target.items, value.items, strict=True)
            return TupleType(tuple(_wanted_type(ctx, place, item) for place, item in pairs))
    elif isinstance(target, bound.Parts) and isinstance(value, pending.PendingChoice):
        if not inference.has_type(value):
            return _wanted_type(ctx, target, value.values[0])
    elif inference.has_type(target):
        return target.type
    return values.natural_type(ctx, value) or UNKNOWN


def fill(ctx: Context, parts: bound.Parts, source: Type) -> None:
    """Find how the source comes apart, and convert each piece to its place."""
    parts.item_types, parts.method = split(ctx, source, len(parts.items), parts.span)
    for index, (item, type_) in enumerate(zip(parts.items, parts.item_types, strict=True)):
        piece: bound.Expr = bound.Placeholder(parts.subject, type=type_, span=item.span)
        if isinstance(item, bound.Parts):
            fill(ctx, item, type_)
        elif isinstance(item, pending.PendingValue):
            parts.items[index] = item.finish(type_)
        else:
            piece = converting.convert(ctx, piece, item.type)
        parts.conversions.append(piece)
    parts.type = TupleType(tuple(item.type for item in parts.items))


def pattern_of(ctx: Context, node: syntax.Designation, type_: Type) -> bound.Pattern:
    """The pattern `var x` or `var (a, b)`."""
    if not isinstance(node, syntax.TupleDesignation):
        return bound.AnyPattern(variables.designated(ctx, node, type_), type=type_, span=node.span)
    pieces, method = split(ctx, types.without_nullable(type_), len(node.elements), node.span)
    inner = [
        pattern_of(ctx, element, piece)
        for element, piece in zip(node.elements, pieces, strict=True)
    ]
    return bound.ObjectPattern(None, inner, method, object(), type=type_, span=node.span)
