"""The storage of a static member, and the call that makes its type ready."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.members.member_uses import MemberUses, is_constant
from unsharp.lowering.context import Context
from unsharp.lowering.plans import layout
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.statics import (
    Start,
    Statics,
    start_of,
    starter_name,
    static_constructor,
)
from unsharp.lowering.values import generics
from unsharp.model.symbols import Member, TypeDefinition
from unsharp.model.types import NamedType, Type, TypeParameter, own_type


def place(ctx: Context, member: Member, owner: Type) -> core.Expr:
    """The storage of a static member."""
    definition, names = owner_of(member), ctx.plan(Names)
    name = names.storage(member)
    is_fixed = is_constant(member) or "readonly" in member.modifiers
    if layout.is_dissolved(ctx, definition):
        return core.Name(names.variable(definition, name, is_shared=_is_assigned(ctx, member)))
    if isinstance(owner, TypeParameter):
        holder = generics.passed(ctx, owner, generics.Need.TYPE)
    elif is_constant(member) or _is_surely_started(ctx, definition):
        holder = layout.class_name(ctx, definition)
    else:
        holder = started(ctx, owner if isinstance(owner, NamedType) else own_type(definition))
    is_settled = is_fixed and not _is_initializing(ctx, definition)
    return core.Attribute(holder, name, Effect.NONE if is_settled else Effect.READS)


def _is_assigned(ctx: Context, member: Member) -> bool:
    backing = getattr(member, "backing_field", None)
    return backing is not None or member in ctx.fact(MemberUses).stores


def _is_initializing(ctx: Context, definition: TypeDefinition) -> bool:
    method = ctx.frame.method
    return method is not None and method is ctx.plan(Statics).constructor(definition)


def _is_surely_started(ctx: Context, definition: TypeDefinition) -> bool:
    start = start_of(ctx, definition)
    if start is not Start.ON_FIRST_USE:
        return start is Start.ON_LOAD
    is_inside = ctx.frame.owner is definition and static_constructor(definition) is not None
    return is_inside or _is_initializing(ctx, definition)


def started(ctx: Context, type_: NamedType) -> core.Expr:
    """A call that initializes a type if need be, and gives what holds its static state."""
    definition = type_.definition
    constructor = ctx.plan(Statics).constructor(definition)
    given = generics.type_arguments(ctx, constructor, type_.arguments)
    name = starter_name(ctx, definition)
    effect = Effect.WRITES if ctx.plan(Statics).reached[definition].is_visible else Effect.READS
    return build.method(layout.class_name(ctx, definition), name, *given, effect=effect)


def trigger(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    """What begins a static method or a constructor, so that a static constructor has run."""
    if start_of(ctx, definition) is Start.ON_LOAD or not static_constructor(definition):
        return []
    return [core.Evaluate(started(ctx, own_type(definition)))]
