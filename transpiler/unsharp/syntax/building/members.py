"""Types and their members."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.diagnostics import syntax as errors
from unsharp.source import Span
from unsharp.syntax import nodes
from unsharp.syntax.building import creations, expressions, files, functions, statements, types
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.context import Context


def member(b: Builder, outer: Context) -> nodes.Member:
    """`outer` holds the attributes and modifiers, and ends with the rest of the declaration."""
    if outer.is_broken:
        return statements.broken(b, outer)
    built = BUILDERS[outer.last.rule](b, outer, outer.last)
    return b.comments.give(built, outer.start, outer.stop, not isinstance(built, nodes.Field))


def _head(b: Builder, outer: Context) -> tuple[Span, list[nodes.Attribute], list[str]]:
    return b.span(outer), functions.attributes(b, outer.attributes), b.keywords(outer.modifiers)


def _interface(b: Builder, context: Context) -> nodes.Type | None:
    return types.dotted_name(b, context.owner) if context.owner else None


def _closing_brace(b: Builder, context: Context) -> int:
    return context.stop - 1 - (b.tags[context.stop - 1] == ";")


def _type(b: Builder, outer: Context, context: Context) -> nodes.Member:
    built = nodes.TypeDeclaration(
        *_head(b, outer),
        *b.named(context.name),
        b.tags[context.keyword] if context.keyword else "class",
        bool(context.isRecord),
        functions.type_parameters(b, context.generics),
        context.parameters and functions.parameters(b, context.parameters),
        [types.type_of(b, base) for base in context.bases],
        context.arguments and expressions.arguments(b, context.arguments),
        functions.constraints(b, context.constraints),
        _type_members(b, context.body, b.name(context.name)) if context.body else [],
    )
    return b.comments.close(built, _closing_brace(b, context))


def _type_members(b: Builder, body: Context, type_name: str) -> list[nodes.Member]:
    built = [member(b, item) for item in body.items]
    for index, item in enumerate(built):
        if isinstance(item, nodes.Constructor) and item.name != type_name:
            b.error(errors.RETURN_TYPE_EXPECTED, item.name_span, name=item.name)
            built[index] = nodes.Broken(item.span, [item.name])
        elif isinstance(item, nodes.Namespace):
            b.error(errors.INVALID_MEMBER, item.name_span, found="a namespace")
            built[index] = nodes.Broken(item.span, [])
    return built


def _enum(b: Builder, outer: Context, context: Context) -> nodes.Member:
    built = nodes.EnumDeclaration(
        *_head(b, outer),
        *b.named(context.name),
        types.optional_type(b, context.underlying),
        [_enum_member(b, item) for item in context.items if item.name],
    )
    return b.comments.close(built, _closing_brace(b, context))


def _enum_member(b: Builder, context: Context) -> nodes.EnumMember:
    attributes = functions.attributes(b, context.attributes)
    value = expressions.optional(b, context.value)
    built = nodes.EnumMember(b.span(context), attributes, [], *b.named(context.name), value)
    return b.comments.give(built, context.start, context.stop + (b.tags[context.stop] == ","))


def _delegate(b: Builder, outer: Context, context: Context) -> nodes.Member:
    return nodes.DelegateDeclaration(
        *_head(b, outer),
        *b.named(context.name),
        types.type_of(b, context.result),
        functions.type_parameters(b, context.generics),
        functions.parameters(b, context.parameters),
        functions.constraints(b, context.constraints),
    )


def _extension(b: Builder, outer: Context, context: Context) -> nodes.Member:
    extended = types.type_of(b, context.receiver)
    name, name_span = b.named(context.name) if context.name else ("", extended.span)
    _, attributes, modifiers = _head(b, context)
    built = nodes.Extension(
        *_head(b, outer),
        functions.type_parameters(b, context.generics),
        nodes.Parameter(name_span, attributes, modifiers, extended, name, name_span, None),
        functions.constraints(b, context.constraints),
        _type_members(b, context.body, ""),
    )
    return b.comments.close(built, _closing_brace(b, context))


def _constructor(b: Builder, outer: Context, context: Context) -> nodes.Member:
    initializer = context.keyword and nodes.ConstructorInitializer(
        b.tokens.span(context.keyword, context.arguments.stop),
        b.tags[context.keyword],
        expressions.arguments(b, context.arguments),
    )
    return nodes.Constructor(
        *_head(b, outer),
        *b.named(context.name),
        functions.parameters(b, context.parameters),
        initializer,
        functions.body(b, context.body),
    )


def _destructor(b: Builder, outer: Context, context: Context) -> nodes.Member:
    body = functions.body(b, context.body)
    return nodes.Destructor(*_head(b, outer), *b.named(context.name), body)


def _operator(b: Builder, outer: Context, context: Context) -> nodes.Member:
    if context.rule == "conversionDeclaration":
        name, signature = b.named(context.name), context
    else:
        name, signature = (b.operator(context.name), b.span(context.name)), outer
    return nodes.Operator(
        *_head(b, outer),
        *name,
        types.type_of(b, signature.result),
        _interface(b, signature),
        bool(context.isChecked),
        functions.parameters(b, context.parameters),
        functions.body(b, context.body),
    )


def _field(b: Builder, outer: Context, context: Context) -> nodes.Member:
    declared = types.type_of(b, outer.result)
    span, attributes, modifiers = _head(b, outer)
    modifiers += ["event"] if outer.isEvent else []
    declarators = statements.declarators(b, context, modifiers)
    return nodes.Field(span, attributes, modifiers, declared, declarators)


def _method(b: Builder, outer: Context, context: Context) -> nodes.Member:
    return functions.method(b, outer, types.type_of(b, outer.result), _interface(b, outer))


def _property(b: Builder, outer: Context, context: Context) -> nodes.Member:
    declared, interface = types.type_of(b, outer.result), _interface(b, outer)
    head = (*_head(b, outer), *b.named(context.name), declared, interface)
    if context.rule == "indexerDeclaration":
        return nodes.Indexer(*head, functions.parameters(b, context), _accessors(b, context))
    accessors = _accessors(b, context)
    if outer.isEvent:
        return nodes.Event(*head, accessors)
    value = context.value and creations.initial_value(b, context.value)
    return nodes.Property(*head, accessors, value)


def _accessors(b: Builder, context: Context) -> list[nodes.Accessor]:
    if context.getter:
        value = expressions.expression(b, context.getter)
        return [nodes.Accessor(value.span, [], [], "get", value.span, value)]
    written = [_accessor(b, item) for item in context.accessors.items if item.name]
    if written or not context.accessors.items:
        return written
    # `{ ... }` in a snippet.
    span = b.span(context.accessors)
    return [nodes.Accessor(span, [], [], name, span, None) for name in ("get", "set")]


def _accessor(b: Builder, context: Context) -> nodes.Accessor:
    body = functions.body(b, context.body)
    built = nodes.Accessor(*_head(b, context), *b.named(context.name.start), body)
    return b.comments.give(built, context.start, context.stop, True) if body else built


def _namespace(b: Builder, outer: Context, context: Context) -> nodes.Member:
    return files.namespace(b, context)


def _omitted(b: Builder, outer: Context, context: Context) -> nodes.Member:
    return nodes.Omitted(b.span(context))


BUILDERS: dict[str, Callable[[Builder, Context, Context], nodes.Member]] = {
    "omitted": _omitted,
    "namespaceDeclaration": _namespace,
    "enumDeclaration": _enum,
    "typeDeclaration": _type,
    "delegateDeclaration": _delegate,
    "extensionDeclaration": _extension,
    "constructorDeclaration": _constructor,
    "destructorDeclaration": _destructor,
    "conversionDeclaration": _operator,
    "operatorDeclaration": _operator,
    "fieldDeclaration": _field,
    "methodDeclaration": _method,
    "indexerDeclaration": _property,
    "propertyDeclaration": _property,
}
