"""`new`, initializers and collection expressions."""

from __future__ import annotations

from unsharp.source import Span
from unsharp.syntax import nodes
from unsharp.syntax.building import expressions, types
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.context import Context


def creation(b: Builder, context: Context) -> nodes.Expression:
    span, on_stack = b.span(context), b.tags[context.start] == "stackalloc"
    created = types.optional_type(b, context.created)
    arguments = expressions.arguments(b, context.arguments)
    sizes = [expressions.expression(b, size) for size in context.sizes]
    is_array = sizes or context.rank or isinstance(created, nodes.ArrayType)
    contents = context.contents and initializer(b, context.contents, is_object=not is_array)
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


def initializer(b: Builder, context: Context, is_object: bool) -> nodes.Initializer:
    """`a = 1` sets a member of an object, but in the braces of an array it is an assignment."""
    elements = [_element(b, item, is_object) for item in context.items]
    return nodes.Initializer(b.span(context), _with_table(b, context, elements))


def _with_table(
    b: Builder, context: Context, elements: list[nodes.Expression]
) -> list[nodes.Expression]:
    """The first of the elements may stand for a whole run of numbers."""
    table = b.tokens.tables.get(context.start + 1)
    if table is None:
        return elements
    built: dict[int, nodes.Expression] = {}
    for start, (spelling, value) in table.numbers.items():
        file, end, is_negative = b.tokens.file, start + len(spelling), spelling.startswith("-")
        number = nodes.Literal(Span(file, start + is_negative, end), *value)
        built[start] = nodes.Unary(Span(file, start, end), "-", number) if is_negative else number
    return [*(built[start] for start in table.items), *elements[1:]]


def _element(b: Builder, context: Context, is_object: bool) -> nodes.Expression:
    if not context.value:
        return initial_value(b, context)
    span, value = b.span(context), initial_value(b, context.value, is_object)
    if context.index:
        return nodes.IndexInitializer(span, expressions.arguments(b, context.index), value)
    if is_object or isinstance(value, nodes.Initializer):
        return nodes.MemberInitializer(span, types.name(b, context.name), value)
    return nodes.Assignment(span, "=", types.name(b, context.name), value)


def initial_value(b: Builder, context: Context, is_object: bool = False) -> nodes.Expression:
    """For a rule that holds an initializer or an expression."""
    if context.last.rule == "initializer":
        return initializer(b, context.last, is_object)
    return expressions.expression(b, context.last)


def collection(b: Builder, context: Context) -> nodes.Collection:
    elements = []
    for item in context.items:
        value = expressions.expression(b, item.value)
        elements.append(nodes.Spread(b.span(item), value) if item.spread else value)
    return nodes.Collection(b.span(context), _with_table(b, context, elements))
