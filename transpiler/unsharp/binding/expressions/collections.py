"""Arrays and collection expressions."""

from __future__ import annotations

from functools import cache, partial

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import (
    arguments,
    calls,
    choices,
    converting,
    creation,
    protocols,
    values,
)
from unsharp.binding.rules import convertibility, relations
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics import expressions as errors
from unsharp.model import bound, types
from unsharp.model.types import UNKNOWN, ArrayType, Type, UnknownType
from unsharp.syntax import nodes as syntax


def initial_value(ctx: Context, node: syntax.Expression, target: Type) -> bound.Expr:
    """What follows the `=` of a declaration, which may be just the braces of an array."""
    if not isinstance(node, syntax.Initializer):
        return values.converted(ctx, node, target)
    if isinstance(target, ArrayType):
        return _array(ctx, _rows(ctx, node, target.rank), target)
    if isinstance(target, UnknownType):
        return converting.convert(ctx, _rows(ctx, node, 1), target)
    return ctx.error(errors.BRACES_WITHOUT_ARRAY, node.span)


@expression_rule(syntax.ArrayCreation)
def _array_creation(ctx: Context, node: syntax.ArrayCreation) -> bound.Expr:
    sizes = [values.index(ctx, values.operand(ctx, size)) for size in node.sizes]
    rows = _rows(ctx, node.initializer, node.rank) if node.initializer else None
    if node.element:
        element = resolve_type(ctx, node.element)
    else:
        items = _leaves(rows, node.rank) if rows else []
        element = (
            _implied_element(ctx, items) or ctx.error(errors.NO_BEST_ELEMENT_TYPE, node.span).type
        )
    type_ = ArrayType(element, node.rank)
    array: bound.Expr
    if rows:
        _check_sizes(ctx, sizes, rows)
        array = _array(ctx, rows, type_)
    elif sizes:
        array = bound.NewArray(sizes, type=type_)
    else:
        return bound.BadExpr(type=UNKNOWN, span=node.span)
    array.span = node.span
    if any(size.constant is not None and size.constant < 0 for size in sizes):
        ctx.report(errors.NEGATIVE_SIZE, node.span)
    return (
        converting.convert(ctx, array, ctx.library_type(relations.SPAN, element))
        if node.stack
        else array
    )


def _implied_element(ctx: Context, items: list[bound.Expr]) -> Type | None:
    natural = (values.natural_type(ctx, item) for item in items)
    return choices.best_type(items) or (
        next(filter(None, natural), None)
        if all(isinstance(i, pending.Pending) for i in items)
        else None
    )


def _rows(ctx: Context, node: syntax.Initializer, rank: int) -> pending.PendingCollection:
    items: list[bound.Expr] = []
    operand = cache(partial(values.operand, ctx))  # The equal numbers of a table are one node.
    for element in node.elements:
        if isinstance(element, syntax.MemberInitializer):
            element = syntax.Assignment(element.span, "=", element.name, element.value)
        if rank == 1:
            items.append(operand(element))
        elif isinstance(element, syntax.Initializer):
            items.append(_rows(ctx, element, rank - 1))
        else:
            ctx.report(errors.NESTED_BRACES_EXPECTED, element.span)
    return pending.PendingCollection(items, type=pending.TYPELESS, span=node.span)


def _inner_rows(rows: pending.PendingCollection) -> list[pending.PendingCollection]:
    return [row for row in rows.items if isinstance(row, pending.PendingCollection)]


def _leaves(rows: pending.PendingCollection, rank: int) -> list[bound.Expr]:
    if rank == 1:
        return rows.items
    return [leaf for row in _inner_rows(rows) for leaf in _leaves(row, rank - 1)]


def _check_sizes(ctx: Context, sizes: list[bound.Expr], rows: pending.PendingCollection) -> None:
    if not sizes or any(isinstance(item, bound.Omitted) for item in rows.items):
        return
    length = values.require_constant(ctx, sizes[0]).constant
    if length is not None and length != len(rows.items):
        ctx.report(errors.WRONG_ELEMENT_COUNT, rows.span, count=length)
    for row in _inner_rows(rows)[:1]:
        _check_sizes(ctx, sizes[1:], row)


def _array(ctx: Context, rows: pending.PendingCollection, type_: ArrayType) -> bound.Expr:
    if type_.rank == 1:
        return finish(ctx, rows, type_)
    inner = _inner_rows(rows)
    for row in inner:
        if len(row.items) != len(inner[0].items):
            ctx.report(errors.WRONG_ELEMENT_COUNT, row.span, count=len(inner[0].items))
    row_type = ArrayType(type_.element, type_.rank - 1)
    return bound.Collection(
        [_array(ctx, row, row_type) for row in inner], type=type_, span=rows.span
    )


@expression_rule(syntax.Collection)
def _collection(ctx: Context, node: syntax.Collection) -> bound.Expr:
    operand = cache(partial(values.operand, ctx))
    items = [
        _spread(ctx, element) if isinstance(element, syntax.Spread) else operand(element)
        for element in node.elements
    ]
    return pending.PendingCollection(items, type=pending.TYPELESS, span=node.span)


def _spread(ctx: Context, node: syntax.Spread) -> bound.Expr:
    source = values.loosely(ctx, values.operand(ctx, node.value))
    subject = object()
    element = protocols.enumeration(ctx, source).element
    item = bound.Placeholder(subject, type=element, span=node.span)
    return bound.Spread(source, subject, item, type=element, span=node.span)


def finish(ctx: Context, collection: pending.PendingCollection, target: Type) -> bound.Expr:
    items, span = collection.items, collection.span
    if isinstance(target, UnknownType):
        target = ArrayType(choices.best_type(convertibility.elements_of(items)) or UNKNOWN)
    element = convertibility.collection_element(target)
    if element is None:
        return ctx.error(errors.NOT_A_COLLECTION_TYPE, span, type=target)
    if types.user_definition(target) and (_has_builder(target) or not _has_spread(items)):
        return _user_collection(ctx, collection, target)
    converted = cache(lambda item: converting.convert(ctx, item, element))
    for index, item in enumerate(items):
        if isinstance(item, bound.Spread):
            item.item, item.type = converting.convert(ctx, item.item, element), element
        else:
            items[index] = converted(item)
    return bound.Collection(items, type=target, span=span)


def _has_builder(target: Type) -> bool:
    definition = types.user_definition(target)
    return definition is not None and "CollectionBuilder" in definition.attributes


def _has_spread(items: list[bound.Expr]) -> bool:
    return any(isinstance(item, bound.Spread) for item in items)


def _user_collection(
    ctx: Context, collection: pending.PendingCollection, target: Type
) -> bound.Expr:
    span = collection.span
    if _has_builder(target):
        return bound.BadExpr(f"this collection expression for {target}", type=target, span=span)
    subject = object()
    steps = [
        calls.call_method(
            ctx,
            bound.Placeholder(subject, type=target, span=span),
            "Add",
            arguments.positional(item),
            item.span,
        )
        for item in collection.items
    ]
    return bound.Initialized(
        creation.construct(ctx, target, [], span), subject, steps, type=target, span=span
    )
