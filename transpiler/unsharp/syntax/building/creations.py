"""`new`, initializers and collection expressions."""

from __future__ import annotations

from unsharp.syntax import nodes
from unsharp.syntax.building import expressions, types
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.context import Context


def creation(b: Builder, context: Context) -> nodes.Expression:
    span, on_stack = b.span(context), b.tags[context.start] == "stackalloc"
    created = types.optional_type(b, context.created)
    arguments = expressions.arguments(b, context.arguments)
    sizes = [expressions.expression(b, size) for size in context.sizes]
    contents = initializer(b, context.contents) if context.contents else None
    if created and sizes:
        element = types.with_suffixes(b, created, context.ranks) if context.ranks else created
        return nodes.ArrayCreation(span, element, len(sizes), sizes, contents, on_stack)
    if context.rank:
        return nodes.ArrayCreation(span, None, types.rank(context.rank), [], contents, on_stack)
    if isinstance(created, nodes.ArrayType):
        return nodes.ArrayCreation(span, created.element, created.rank, [], contents, on_stack)
    if contents and not created and not context.arguments:
        return nodes.AnonymousObject(span, [_anonymous_member(e) for e in contents.elements])
    return nodes.ObjectCreation(span, created, arguments, contents)


def _anonymous_member(element: nodes.Expression) -> nodes.Argument:
    if isinstance(element, nodes.MemberInitializer):
        return nodes.Argument(element.span, element.value, element.name.name)
    return nodes.Argument(element.span, element)


def initializer(b: Builder, context: Context) -> nodes.Initializer:
    return nodes.Initializer(b.span(context), [_element(b, item) for item in context.items])


def _element(b: Builder, context: Context) -> nodes.Expression:
    if context.name:
        name = types.name(b, context.name)
        return nodes.MemberInitializer(b.span(context), name, initial_value(b, context.value))
    if context.index:
        keys = expressions.arguments(b, context.index)
        return nodes.IndexInitializer(b.span(context), keys, initial_value(b, context.value))
    return initial_value(b, context)


def initial_value(b: Builder, context: Context) -> nodes.Expression:
    """For a rule that holds an initializer or an expression."""
    if context.last.rule == "initializer":
        return initializer(b, context.last)
    return expressions.expression(b, context.last)


def collection(b: Builder, context: Context) -> nodes.Collection:
    elements = []
    for item in context.items:
        value = expressions.expression(b, item.value)
        elements.append(nodes.Spread(b.span(item), value) if item.spread else value)
    return nodes.Collection(b.span(context), elements)
