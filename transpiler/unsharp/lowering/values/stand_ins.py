"""Classes that a module defines for types which have none in Python.

`class Bag : CollectionBase` gets an empty `CollectionBase` to derive from, so that the module can
be imported. An enum of .NET that is a plain number gets a class where its names are needed.
"""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.core.spelling import identifier
from unsharp.lowering.context import Context
from unsharp.lowering.plans import enum_classes
from unsharp.lowering.values import exceptions
from unsharp.model import types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, UnknownType
from unsharp.tree import walk


def _classes(ctx: Context) -> dict[str, core.Class]:
    """Those of the module that is being lowered, bases first."""
    return {}


def take_classes(ctx: Context) -> list[core.Class]:
    classes = ctx.plan(_classes)
    return [classes.pop(name) for name in list(classes)]


def _undeclared_bases(program: Program) -> set[str]:
    listed = (base for each in program.types for base in (each.base, *each.interfaces))
    return {base.name for base in listed if isinstance(base, UnknownType) and base.name}


def is_needed(ctx: Context, type_: Type) -> bool:
    if isinstance(type_, UnknownType):
        return type_.name in ctx.fact(_undeclared_bases)
    return types.is_untranslated(type_) and types.kind_of(type_) is TypeKind.CLASS


def is_implied_enum(type_: Type) -> bool:
    """Its values are the members of a class that the module defines."""
    table = type_.definition.table if isinstance(type_, NamedType) else None
    return table is not None and table.is_implied


def empty_class(ctx: Context, type_: NamedType | UnknownType) -> core.Expr:
    classes = ctx.plan(_classes)
    name = type_.name if isinstance(type_, UnknownType) else type_.definition.full_name
    if name not in classes:
        bases, todo = [], f"TODO: a stand-in for '{name}', which the input does not declare"
        own = identifier(name.rpartition(".")[2])
        if isinstance(type_, NamedType):
            todo = f"TODO: a stand-in for '{name}', which has no translation"
            if type_.definition.base and exceptions.is_exception(type_):
                bases = [exceptions.python_class(ctx, type_.definition.base)]
        classes[name] = core.Class(core.Variable(own), bases, [])
        annotate([classes[name]], None, None, [todo])
    return core.Name(classes[name].variable)


def enum_class(ctx: Context, definition: TypeDefinition) -> core.Expr:
    classes = ctx.plan(_classes)
    if definition.full_name not in classes:
        classes[definition.full_name] = enum_classes.lower_library_enum(ctx, definition)
    return core.Name(classes[definition.full_name].variable)


def enum_member(ctx: Context, member: Member) -> core.Expr | None:
    """`FileAttributes.HIDDEN`, for an enum whose values no table spells."""
    owner = member.owner
    if not (owner and is_implied_enum(NamedType(owner))):
        return None
    name = enum_classes.member_names(ctx, owner)[member]
    return core.Attribute(enum_class(ctx, owner), name, core.Effect.NONE)


def used(classes: list[core.Class], code: list[core.Stmt]) -> list[core.Stmt]:
    """A rule may have dropped the value that asked for one."""
    if not classes:
        return []
    named = {found.variable for found in walk(*code, *classes) if isinstance(found, core.Name)}
    return [each for each in classes if each.variable in named]
