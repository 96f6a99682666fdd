"""What a class derives from in Python."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.members.hierarchy import (
    lineage,
    mentioned_definitions,
    type_parts,
)
from unsharp.lowering.context import Context
from unsharp.lowering.plans import layout
from unsharp.lowering.values import containers, exceptions, hints, reflection
from unsharp.model import types
from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, UnknownType
from unsharp.tree import walk


def bases_of(ctx: Context, definition: TypeDefinition) -> list[core.Expr]:
    """The library's interfaces are left out: Python's protocols stand for them."""
    listed = _listed(ctx, definition)
    bases = [_base(ctx, definition, type_) for type_ in listed]
    if _is_first_enumerator(definition):
        bases.append(build.known("Enumerator"))
    is_abstract = _is_abstract(definition) and not any(
        _is_abstract(ancestor.definition) and not ancestor.definition.is_library
        for ancestor in types.ancestry(definition)[1:]
    )
    keywords: list[core.Expr] = []
    if is_abstract and bases:
        keywords.append(core.Keyword("metaclass", build.known("ABCMeta")))
    elif is_abstract:
        bases.append(build.known("ABC"))
    # A nested type's parameter may hide one of the same name, and then shares its `TypeVar`.
    own = dict.fromkeys(
        ctx.plan(hints.TypeVariables).of(p).variable for p in definition.type_parameters
    )
    passed = (n.variable for n in walk(*bases) if isinstance(n, core.Name) and n.variable in own)
    is_quoted = any(mentioned_definitions(part) for type_ in listed for part in type_parts(type_))
    if own and (is_quoted or list(dict.fromkeys(passed)) != list(own)):
        bases.append(hints.subscript(build.known("Generic"), *map(core.Name, own)))
    return [*bases, *keywords]


def _is_abstract(definition: TypeDefinition) -> bool:
    is_interface = definition.kind is TypeKind.INTERFACE
    return is_interface or ("abstract" in definition.modifiers and not definition.is_static)


def _is_first_enumerator(definition: TypeDefinition) -> bool:
    return definition.kind is not TypeKind.INTERFACE and [
        bool(types.find_supertype(types.own_type(t), "System.Collections.IEnumerator"))
        for t in lineage(definition)[:2]
    ] in ([True], [True, False])


def _listed(ctx: Context, definition: TypeDefinition) -> list[Type]:
    """Python refuses a base that an earlier one has, and bases in conflicting orders."""
    own = {
        found: type_ for type_ in definition.interfaces if (found := types.user_definition(type_))
    }
    order = ctx.plan(layout.Layout).position
    listed = [own[found] for found in sorted(own, key=order.__getitem__)]
    listed += [type_ for type_ in definition.interfaces if isinstance(type_, UnknownType)]
    if definition.base and _has_class(definition.base):
        listed.insert(0, definition.base)
    inherited = {t.definition for type_ in listed for t in types.supertypes(type_)[1:]}
    return [type_ for type_ in listed if types.user_definition(type_) not in inherited]


def _has_class(base: Type) -> bool:
    if not isinstance(base, NamedType) or not base.definition.is_library:
        return True
    table = base.definition.table
    return not table or exceptions.is_exception(base) or table.python not in ("", "object")


def _base(ctx: Context, definition: TypeDefinition, type_: Type) -> core.Expr:
    if not isinstance(type_, NamedType) or not type_.arguments or types.is_untranslated(type_):
        return reflection.runtime_class(ctx, type_)
    arguments = [_argument(ctx, definition, argument) for argument in type_.arguments]
    class_ = containers.base_class(ctx, definition, type_) or reflection.runtime_class(ctx, type_)
    return hints.subscript(class_, *arguments)


def _argument(ctx: Context, definition: TypeDefinition, argument: Type) -> core.Expr:
    """Bases are evaluated, so a class that may not exist yet is named in quotes."""
    plan = ctx.plan(layout.Layout)
    named = mentioned_definitions(argument)
    if all(
        plan.file_of[t] is plan.file_of[definition] and not leads_to(t, definition) for t in named
    ):
        return hints.hint(ctx, argument)
    is_plain = isinstance(argument, NamedType) and not argument.arguments
    is_near = is_plain and plan.file_of[named[0]] is plan.file_of[definition]
    return build.constant(plan.variable(named[0]).name) if is_near else build.known("Any")


def leads_to(start: TypeDefinition, goal: TypeDefinition) -> bool:
    """Whether the bases of one class name another, at any remove."""
    found = [start]
    for known in found:  # Grows while it is read.
        listed = [known.base, *known.interfaces] if known.base else known.interfaces
        found += {
            t: None for type_ in listed for t in mentioned_definitions(type_) if t not in found
        }
    return goal in found
