"""The symbols of types, and what they derive from."""

from __future__ import annotations

import re
from functools import partial
from typing import NamedTuple

from unsharp.binding.compilation import Namespace
from unsharp.binding.context import Context
from unsharp.binding.declarations import attributes, parameters
from unsharp.binding.declarations.modifiers import valid_modifiers
from unsharp.binding.expressions import untranslated
from unsharp.binding.library_symbols import IMPLIED_BASES
from unsharp.binding.rules import relations
from unsharp.binding.scopes import TypeScope, function_scope
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics import declarations as errors
from unsharp.diagnostics.translation import NOT_TRANSLATED
from unsharp.model import types
from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, TypeParameter, UnknownType
from unsharp.source import Span, Trivia
from unsharp.syntax import nodes as syntax

TypeSyntax = syntax.TypeDeclaration | syntax.EnumDeclaration | syntax.DelegateDeclaration

# Each gives a type abilities that it does not declare, as an unknown interface might.
_CHANGE_THE_RULES = frozenset({"InlineArray", "InterpolatedStringHandler"})


class Part(NamedTuple):
    """One declaration of a type. A partial type has several."""

    ctx: Context
    node: TypeSyntax
    definition: TypeDefinition


def declare(ctx: Context, namespace: Namespace, node: TypeSyntax) -> list[Part]:
    """The type's part, and those of the types inside it."""
    written = [] if isinstance(node, syntax.EnumDeclaration) else node.type_parameters
    definition = _definition(ctx, namespace, node, written)
    own = own_type_parameters(definition)
    scope = TypeScope(ctx.scope, definition, own)
    part = Part(ctx._replace(scope=scope, owner=definition), node, definition)
    attributes.add_attributes(part.ctx, definition.attributes, node.attributes)
    if not isinstance(node, syntax.EnumDeclaration):
        parameters.constrain_kinds(own, node.constraints)
    _defer_bases(part, ctx)
    parts = [part]
    for member in node.members if isinstance(node, syntax.TypeDeclaration) else ():
        if isinstance(member, TypeSyntax):
            parts += declare(part.ctx, namespace, member)
    return parts


def own_type_parameters(definition: TypeDefinition) -> list[TypeParameter]:
    inherited = len(definition.owner.type_parameters) if definition.owner else 0
    return definition.type_parameters[inherited:]


def _kind(node: TypeSyntax) -> TypeKind:
    if isinstance(node, syntax.TypeDeclaration):
        return TypeKind[node.keyword.upper()]
    return TypeKind.ENUM if isinstance(node, syntax.EnumDeclaration) else TypeKind.DELEGATE


def _definition(
    ctx: Context, namespace: Namespace, node: TypeSyntax, written: list[syntax.TypeParameter]
) -> TypeDefinition:
    compilation, owner = ctx.compilation, ctx.owner
    inherited = owner.type_parameters if owner else []
    key = node.name, len(written)
    nested_key = owner, node.name, len(inherited) + len(written)
    outermost = namespace.types.declared_in(key, ctx.assembly)
    known = compilation.nested.get(nested_key) if owner else outermost
    if known and _continues(ctx, known, node):
        known.modifiers |= set(node.modifiers)
        known.trivia = _joined(known.trivia, node.trivia)
        return known
    made = TypeDefinition(node.name, span=node.name_span, whole_span=node.span, trivia=node.trivia)
    made.kind, made.namespace, made.owner = _kind(node), namespace.name, owner
    made.modifiers = frozenset(valid_modifiers(ctx, node, node.name))
    made.type_parameters = inherited + parameters.type_parameters(written)
    made.is_record = isinstance(node, syntax.TypeDeclaration) and node.is_record
    made.enum_underlying = types.INT if made.kind is TypeKind.ENUM else None
    compilation.program.types.append(made)
    if owner:
        owner.nested.append(made)
        compilation.nested.setdefault(nested_key, made)
    else:
        namespace.types.add(key, made)
        compilation.types_anywhere.add(key, made)
    if "file" in node.modifiers:
        compilation.file_types[node.span.file, *key] = made
    return made


def _continues(ctx: Context, known: TypeDefinition, node: TypeSyntax) -> bool:
    """Whether a second declaration of a name is another part of the same type."""
    partials = ("partial" in known.modifiers) + ("partial" in node.modifiers)
    if "file" in (*known.modifiers, *node.modifiers) and known.span.file is not node.span.file:
        return False
    if partials == 1:
        lacking = known.span if "partial" in node.modifiers else node.name_span
        ctx.report(errors.PARTIAL_MISSING, lacking, name=node.name)
    elif not partials or known.kind is not _kind(node):
        code = errors.DUPLICATE_MEMBER if known.owner else errors.DUPLICATE_TYPE
        ctx.report(code, node.name_span, name=node.name, type=known.owner)
    return bool(partials) and known.kind is _kind(node)


def _joined(first: Trivia | None, second: Trivia | None) -> Trivia | None:
    if first is None or second is None:
        return first or second
    leading, trailing = first.leading + second.leading, first.trailing + second.trailing
    doc = "\n".join(filter(None, (first.doc, second.doc))) or None
    doc = first.doc if (second.doc or "") in (first.doc or "") else doc
    return Trivia(leading, trailing, first.closing + second.closing, doc)


def _defer_bases(part: Part, outside: Context) -> None:
    deferred = outside.compilation.deferred
    scope = function_scope(outside.scope, [], own_type_parameters(part.definition))
    earlier = deferred.get(part.definition)
    read = partial(_read_bases, part._replace(ctx=part.ctx._replace(scope=scope)))

    def read_all() -> None:
        if earlier:
            earlier()
        read()

    deferred[part.definition] = read_all


def _read_bases(part: Part) -> None:
    ctx, node, definition = part
    if definition.base is None and definition.kind in IMPLIED_BASES:
        is_class = definition.kind is TypeKind.CLASS
        definition.base = (
            types.OBJECT if is_class else ctx.library_type(IMPLIED_BASES[definition.kind])
        )
    if isinstance(node, syntax.EnumDeclaration) and node.base:
        if types.is_integer(number := resolve_type(ctx, node.base)):
            definition.enum_underlying = number
        else:
            ctx.report(errors.ENUM_BASE, node.base.span)
    if not isinstance(node, syntax.TypeDeclaration):
        return
    for attribute in _CHANGE_THE_RULES.intersection(definition.attributes):
        ctx.report(NOT_TRANSLATED, definition.span, what=f"the attribute '{attribute}'")
        definition.interfaces.append(types.UNKNOWN)
    for index, written in enumerate(node.bases):
        base = resolve_type(ctx, written)
        may_be_class = index == 0 and definition.kind is TypeKind.CLASS
        if _leads_to(base, definition):
            code = (
                errors.CIRCULAR_INTERFACE if relations.is_interface(base) else errors.CIRCULAR_BASE
            )
            for each in ctx.compilation.program.types:
                if _leads_to(base, each) and _leads_to(NamedType(each), definition):
                    ctx.report(code, each.span, name=each.name)
        elif relations.is_interface(base) or (
            isinstance(base, UnknownType) and not (may_be_class and _sounds_like_class(base))
        ):
            if base not in definition.interfaces:
                definition.interfaces.append(base)
                ctx.compilation.listed_at[definition, base] = written.span
        elif may_be_class:
            untranslated.warn_of_type(ctx, base, written.span)
            _set_base(ctx, definition, base, written.span)
        else:
            is_class = definition.kind is TypeKind.CLASS
            has_base = definition.base != types.OBJECT
            code = errors.SEVERAL_BASES if has_base else errors.BASE_NOT_FIRST
            ctx.report(code if is_class else errors.NOT_AN_INTERFACE, written.span, type=base)


def _sounds_like_class(unknown: UnknownType) -> bool:
    return not re.match("I[A-Z]", unknown.name)


def _leads_to(base: Type, definition: TypeDefinition) -> bool:
    waiting: list[Type | None] = [base]
    seen = set()
    while waiting:
        current = waiting.pop()
        if isinstance(current, NamedType) and current.definition not in seen:
            seen.add(current.definition)
            waiting += [current.definition.base, *current.definition.interfaces]
    return definition in seen


def _set_base(ctx: Context, definition: TypeDefinition, base: Type, span: Span) -> None:
    if isinstance(base, UnknownType):
        definition.base = base
    elif not isinstance(base, NamedType):
        is_open = isinstance(base, TypeParameter)
        ctx.report(errors.TYPE_PARAMETER_BASE if is_open else errors.INVALID_BASE, span, type=base)
    elif "static" in base.definition.modifiers:
        ctx.report(errors.STATIC_BASE, definition.span, type=base)
    elif relations.is_sealed(base):
        ctx.report(errors.SEALED_BASE, span, type=base)
    else:
        definition.base = base


def read_constraints(part: Part) -> None:
    if not isinstance(part.node, syntax.EnumDeclaration):
        parameters.constrain_types(
            part.ctx, own_type_parameters(part.definition), part.node.constraints
        )
