"""Types and names."""

from __future__ import annotations

from unsharp.syntax import nodes
from unsharp.syntax.building.builder import Builder, between
from unsharp.syntax.context import Context


def type_of(b: Builder, context: Context) -> nodes.Type:
    built = _unsuffixed(b, context)
    if context.suffixes:
        built = with_suffixes(b, built, context.suffixes)
    if context.isRef:
        return nodes.RefType(b.span(context), built, bool(context.isReadonly))
    return built


def optional_type(b: Builder, context: Context | None) -> nodes.Type | None:
    return type_of(b, context) if context else None


def _unsuffixed(b: Builder, context: Context) -> nodes.Type:
    if context.keyword:
        return predefined(b, context.keyword)
    if context.names:
        return dotted_name(b, context)
    inner = context.elements or context.pointer
    if context.pointer:
        return nodes.FunctionPointerType(b.span(inner), [type_of(b, item) for item in inner.items])
    elements = [
        nodes.TupleElement(b.span(item), type_of(b, item.declared), item.name and b.name(item.name))
        for item in inner.items
    ]
    return nodes.TupleType(b.span(inner), elements)


def predefined(b: Builder, context: Context) -> nodes.PredefinedType:
    return nodes.PredefinedType(b.span(context), b.tags[context.start])


def with_suffixes(b: Builder, built: nodes.Type, suffixes: list[Context]) -> nodes.Type:
    """Of several ranks in a row, the first is the outermost array."""
    b.check_chain(suffixes[0], suffixes)
    ranks: list[Context] = []
    for suffix in suffixes:
        if b.tags[suffix.start] == "[":
            ranks.append(suffix)
            continue
        built, ranks = _with_ranks(b, built, ranks), []
        kind = nodes.NullableType if b.tags[suffix.start] == "?" else nodes.PointerType
        built = kind(b.span_from(built, suffix.stop), built)
    return _with_ranks(b, built, ranks)


def _with_ranks(b: Builder, built: nodes.Type, ranks: list[Context]) -> nodes.Type:
    for suffix in reversed(ranks):
        built = nodes.ArrayType(b.span_from(built, ranks[-1].stop), built, rank(suffix))
    return built


def rank(suffix: Context) -> int:
    return max(suffix.stop - suffix.start - 1, 1)


def dotted_name(b: Builder, context: Context) -> nodes.Type:
    b.check_chain(context, context.names)
    first, *rest = [name(b, part.name, part.generics, part.aliased) for part in context.names]
    built: nodes.Type = first
    for part in rest:
        built = nodes.QualifiedName(between(built, part), built, part)
    return built


def name(
    b: Builder, token: int, generics: Context | None = None, aliased: int | None = None
) -> nodes.Name:
    if not generics and not aliased:
        return nodes.Name(b.tokens.span(token), b.name(token), [])
    span = b.tokens.span(token, generics.stop if generics else token + 3)
    arguments = _type_arguments(b, generics) if generics else []
    return nodes.Name(span, b.name(aliased or token), arguments, b.name(token) if aliased else None)


def _type_arguments(b: Builder, context: Context) -> list[nodes.Type]:
    if context.items:
        return [type_of(b, item) for item in context.items]
    return [nodes.OmittedType(b.span(context)) for _ in range(rank(context))]
