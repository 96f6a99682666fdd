"""The types and namespaces that names stand for."""

from __future__ import annotations

import re

from unsharp.binding.compilation import Namespace
from unsharp.binding.context import Context
from unsharp.binding.library_symbols import KEYWORD_TYPES, construct, with_question_mark
from unsharp.binding.scopes import Imports, LocalScope, NamespaceScope, Scope, TypeScope
from unsharp.diagnostics import declarations as errors
from unsharp.diagnostics.expressions import INACCESSIBLE
from unsharp.diagnostics.translation import NOT_TRANSLATED, UNDECLARED_NAME, UNKNOWN_MEMBER
from unsharp.model import types
from unsharp.model.symbols import TypeDefinition
from unsharp.model.types import NamedType, Type, UnknownType
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

Meaning = Namespace | Type


def resolve_type(ctx: Context, node: syntax.Expression) -> Type:
    """A type that is not declared is reported, and is an `UnknownType`."""
    match node:
        case syntax.PredefinedType(keyword=keyword):
            return KEYWORD_TYPES[keyword]
        case syntax.ArrayType(element=element, rank=rank):
            return types.ArrayType(resolve_type(ctx, element), rank)
        case syntax.NullableType(element=element):
            return with_question_mark(resolve_type(ctx, element))
        case syntax.TupleType(elements=elements):
            names = tuple(element.name for element in elements)
            items = tuple(resolve_type(ctx, element.type) for element in elements)
            return types.TupleType(items, names if any(names) else ())
        case syntax.RefType(element=element):
            return resolve_type(ctx, element)
        case syntax.PointerType() | syntax.FunctionPointerType():
            ctx.report(NOT_TRANSLATED, node.span, what="a pointer")
            return types.UNKNOWN
        case syntax.OmittedType():
            return types.UNKNOWN
    found = find_meaning(ctx, node)
    if isinstance(found, Namespace):
        ctx.report(errors.NAMESPACE_AS_TYPE, node.span, name=found.name)
        return types.UNKNOWN
    return _undeclared(ctx, node) if found is None else found


def ref_kind_of(node: syntax.Expression | None) -> str:
    if isinstance(node, syntax.RefType):
        return "in" if node.readonly else "ref"
    return ""


def is_var(ctx: Context, node: syntax.Expression) -> bool:
    """Whether it asks for the type to be inferred."""
    while isinstance(node, syntax.RefType | syntax.NullableType):
        node = node.element
    return isinstance(node, syntax.Name) and node.name == "var" and find_simple(ctx, node) is None


def last_name(node: syntax.Expression) -> syntax.Name | None:
    if isinstance(node, syntax.QualifiedName):
        return node.right
    if isinstance(node, syntax.MemberAccess):
        return node.name
    return node if isinstance(node, syntax.Name) else None


def _undeclared(ctx: Context, node: syntax.Expression) -> Type:
    name = last_name(node)
    if name is None:
        return types.UNKNOWN
    written = node.span.text.partition("<")[0]
    declared = ctx.compilation.types_anywhere
    arities = [n for n in range(1, 4) if declared.seen_from((name.name, n), ctx.assembly)]
    if written == "var":
        ctx.report(errors.VAR_MISPLACED, node.span)
    elif isinstance(ctx.scope, LocalScope) and any(
        written in s.names for s in ctx.scope.enclosing()
    ):
        ctx.suspect(errors.VARIABLE_AS_TYPE, node.span, written)
    elif arities:
        ctx.suspect(errors.WRONG_ARITY, node.span, name.name, count=arities[0])
    else:
        report_undeclared(ctx, written, name.name, node.span)
    return UnknownType(name.name, type_arguments(ctx, name))


def report_undeclared(ctx: Context, written: str, name: str, at: Span) -> None:
    if written.startswith("System."):  # Of a package, as `System.Windows.Forms` is.
        ctx.compilation.has_unknown_usings = True
        ctx.report(UNKNOWN_MEMBER, at, name=written)
    else:
        ctx.report(UNDECLARED_NAME, at, name=name)


def type_arguments(ctx: Context, name: syntax.Name) -> tuple[Type, ...]:
    if not name.type_arguments:
        return ()
    return tuple(resolve_type(ctx, argument) for argument in name.type_arguments)


def find_meaning(ctx: Context, node: syntax.Expression) -> Meaning | None:
    """The type or the namespace of a simple or dotted name, if there is one."""
    match node:
        case syntax.Name():
            return find_simple(ctx, node)
        case (
            syntax.QualifiedName(left=left, right=right)
            | syntax.MemberAccess(target=left, name=right)
        ):
            outer = find_meaning(ctx, left)
            return None if outer is None else find_inside(ctx, outer, right)
    return resolve_type(ctx, node) if isinstance(node, syntax.Type) else None


def find_simple(ctx: Context, name: syntax.Name) -> Meaning | None:
    if name.alias == "global":
        return find_inside(ctx, ctx.compilation.root, name)
    if name.alias:
        outer = find_simple(ctx, syntax.Name(name.span, name.alias, []))
        return None if outer is None else find_inside(ctx, outer, name)
    scope: Scope | None = ctx.scope
    while scope is not None:
        if (found := find_in_scope(ctx, scope, name)) is not None:
            return found
        scope = scope.parent
    return find_unimported(ctx, name)


def find_unimported(ctx: Context, name: syntax.Name) -> Type | None:
    """The last resort: a contextual keyword, or a type whose `using` is missing."""
    key = name.name, len(name.type_arguments)
    if name.name in ("dynamic", "nint", "nuint"):
        return KEYWORD_TYPES[name.name]
    declared = ctx.compilation.types_anywhere
    found = declared.seen_from(key, ctx.assembly)
    if found is None:
        # A plain word such as `Rule` or `Label` is more likely the program's own.
        is_distinct = (
            re.search("[a-z][A-Z]|[A-Z]{3}[a-z]", name.name)
            and not ctx.compilation.has_unknown_usings
        )
        found = ctx.compilation.library.find_anywhere(*key, is_tabled=not is_distinct)
    if found is None and (internal := declared.referenced_by(key, ctx.assembly)):
        ctx.suspect(INACCESSIBLE, name.span, name.name)
        found = internal[0]
    return _constructed(ctx, found, name) if found and found.owner is None else None


def find_in_scope(ctx: Context, scope: Scope, name: syntax.Name) -> Meaning | None:
    if isinstance(scope, NamespaceScope):
        return _find_in_namespace(ctx, scope, name)
    assert isinstance(scope, LocalScope | TypeScope)
    if name.name in scope.type_parameters and not name.type_arguments:
        return scope.type_parameters[name.name]
    if isinstance(scope, TypeScope):
        return _nested_type(ctx, types.own_type(scope.definition), name)
    return None


def imports_of(scope: NamespaceScope) -> Imports:
    if read := scope.read_usings:
        scope.read_usings = None
        read()
    return scope.imports


def _find_in_namespace(ctx: Context, scope: NamespaceScope, name: syntax.Name) -> Meaning | None:
    imports = imports_of(scope)
    if (own := find_inside(ctx, scope.namespace, name)) is not None:
        return own
    if name.name in imports.aliases and not name.type_arguments:
        return imports.aliases[name.name]
    key = name.name, len(name.type_arguments)
    if key not in scope.types:
        every = (ctx.compilation.type_in(n, *key, ctx.assembly) for n in imports.namespaces)
        scope.types[key] = sorted(dict.fromkeys(filter(None, every)), key=lambda d: d.is_library)
    nested = next(filter(None, (_nested_type(ctx, t, name) for t in imports.static_types)), None)
    # An older framework may lack the library's type of that name.
    if (found := scope.types[key]) and not (nested and found[0].is_library):
        if len(found) > 1 and not found[1].is_library:
            first, second = found[0].full_name, found[1].full_name
            ctx.report(errors.AMBIGUOUS_TYPE, name.span, name=name.name, first=first, second=second)
        return _constructed(ctx, found[0], name)
    return nested


def find_inside(ctx: Context, outer: Meaning, name: syntax.Name) -> Meaning | None:
    if not isinstance(outer, Namespace):
        return _nested_type(ctx, outer, name)
    key = name.name, len(name.type_arguments)
    if found := ctx.compilation.type_in(outer, *key, ctx.assembly):
        found = ctx.compilation.file_types.get((name.span.file, *key), found)
        return _constructed(ctx, found, name)
    if name.type_arguments:
        return None
    return ctx.compilation.namespace_in(outer, name.name, ctx.assembly)


def _nested_type(ctx: Context, outer: Type | None, name: syntax.Name) -> Type | None:
    # The bases are followed by hand, since they may not all be bound yet.
    while isinstance(outer, NamedType) and outer.definition not in types.KEYWORDS:
        definition = outer.definition
        arity = len(definition.type_parameters) + len(name.type_arguments)
        if definition.is_library:
            found = ctx.compilation.library.find(f"{definition.full_name}.{name.name}", arity)
        else:
            found = ctx.compilation.nested.get((definition, name.name, arity))
        if found:
            return _constructed(ctx, found, name, outer.arguments)
        ctx.compilation.complete(definition)
        outer = definition.base and types.substitute(definition.base, outer.substitution)
    return None


def _constructed(
    ctx: Context, definition: TypeDefinition, name: syntax.Name, outer: tuple[Type, ...] = ()
) -> Type:
    if definition.full_name == "System.Void":
        return types.VOID
    if definition in types.KEYWORDS:
        return KEYWORD_TYPES[types.KEYWORDS[definition]]
    made = construct(definition, outer + type_arguments(ctx, name))
    if name.type_arguments and isinstance(made, NamedType) and not definition.is_library:
        ctx.findings.constructed.append((made, name.span))
    return made
