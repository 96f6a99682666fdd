"""The first value of a field, and whether it needs a hint to show its type."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.member_uses import Stored
from unsharp.flow.nullness import Nullness
from unsharp.lowering import copies, defaults, hints
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import shapes
from unsharp.model import bound, types
from unsharp.model.symbols import Event, Parameter, TypeKind
from unsharp.model.types import NamedType


def initial_value(ctx: Context, member: Stored) -> core.Expr:
    if member.initializer:
        return copies.stored_value(ctx, member.initializer)
    if isinstance(member.type, types.TypeParameter) and shapes.is_always_initialized(ctx, member):
        return build.constant(None)
    return defaults.default_value(ctx, member.type)


def declared_hint(ctx: Context, member: Stored) -> core.Expr:
    written = hints.variable_hint(ctx, member)
    return hints.optional(written) if isinstance(member, Event) else written


def hint(
    ctx: Context, member: Stored, value: bound.Expr | None = None, is_default: bool = False
) -> core.Expr | None:
    """None where the value says it all. Without `value`, that is the member's initializer."""
    value = None if is_default else value or member.initializer
    if _is_evident(ctx, member, value):
        return None
    is_null = bound.is_null(value) if value else types.can_be_null(member.type)
    is_open = isinstance(member.type, types.TypeParameter)
    return (
        hints.optional(declared_hint(ctx, member))
        if is_null and not is_open
        else declared_hint(ctx, member)
    )


def _is_evident(ctx: Context, member: Stored, value: bound.Expr | None) -> bool:
    type_ = member.type
    is_simple = isinstance(type_, NamedType) and not type_.arguments
    if not types.can_be_null(type_) and is_simple:
        return True
    if value is None or bound.is_null(value) or isinstance(member, Event):
        return False
    nullness = ctx.fact(Nullness)
    may_be_null = nullness.may_hold_null(member)
    if isinstance(value, bound.VariableUse) and isinstance(value.variable, Parameter):
        return not may_be_null or nullness.may_hold_null(value.variable)
    is_plain = is_simple and types.kind_of(type_) is not TypeKind.DELEGATE
    is_collection = type_ != types.STRING and types.find_supertype(
        type_, "System.Collections.IEnumerable"
    )
    return is_plain and not (may_be_null or is_collection or isinstance(value, bound.Convert))
