"""Equality as test frameworks see it: collections are equal when their items are."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    library_name,
    tuple_parts,
)
from unsharp.lowering.context import Context
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeDefinition
from unsharp.model.types import Type

# Python's `==` compares these item by item.
_BUILT_IN = ("List", "Dictionary", "HashSet")


def equal(ctx: Context, left: core.Expr, right: core.Expr, *kinds: Type) -> core.Expr:
    first, *others = shapes = [_shape(ctx, kind) for kind in kinds]
    if None in shapes or any(other != first for other in others):
        return build.call("are_equal", left, right)
    return core.Compare([left, right], ["=="], True, core.Effect.READS)


def _shape(ctx: Context, type_: Type) -> object:
    """How containers nest in its values. None if `==` may be wrong for them."""
    type_ = types.without_nullable(type_)
    if isinstance(type_, types.ArrayType):
        parts = [type_.element]
    elif isinstance(type_, types.NamedType) and library_name(type_) in _BUILT_IN:
        parts = list(type_.arguments)
    else:
        parts = list(tuple_parts(type_) or ())
    if parts:
        inner = [_shape(ctx, part) for part in parts]
        return None if None in inner else (collection_kind(type_), *inner)
    if type_ == types.OBJECT or not isinstance(type_, types.NamedType):
        return None
    own = filter(None, map(types.user_definition, types.supertypes(type_)))
    if collection_kind(type_) not in (Kind.NONE, Kind.TEXT):
        return "value" if any(t.is_record or t.named("Equals") for t in own) else None
    return None if types.is_floating(type_) and may_expect_nan(ctx) else "value"


def may_expect_nan(ctx: Context) -> bool:
    """To a test framework, NaN equals NaN."""
    return ctx.frame.owner in ctx.fact(_classes_that_name_nan)


def _classes_that_name_nan(program: Program) -> set[TypeDefinition | None]:
    named = (use for use in program.nodes(bound.FieldAccess) if use.member.name == "NaN")
    return {member.owner for member in map(program.member_of, named) if member}
