"""Which dataclasses can be frozen."""

from __future__ import annotations

from unsharp.flow.members.hierarchy import Hierarchy, lineage, owner_of
from unsharp.flow.members.member_uses import Access, MemberUses, Stored, stored_members
from unsharp.lowering.context import Context
from unsharp.lowering.plans.constructor_plan import Constructors
from unsharp.lowering.plans.slots import Slots
from unsharp.lowering.values import copies, keywords, shapes
from unsharp.model import bound
from unsharp.model.symbols import Property, TypeDefinition


class Frozen(dict[TypeDefinition, bool]):
    """By the root of a family: Python freezes a dataclass and its relatives all or not at all."""

    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx

    def __missing__(self, root: TypeDefinition) -> bool:
        ctx = self._ctx
        family = ctx.fact(Hierarchy).subtypes(root)
        is_plain = all(
            shapes.shape_of(ctx, t) and not copies.has_mutable_parts(ctx, t) for t in family
        )
        fields = (field for t in family for field in stored_members(t, static=False))
        self[root] = is_plain and all(_is_never_assigned(ctx, field) for field in fields)
        return self[root]


def is_frozen(ctx: Context, definition: TypeDefinition) -> bool:
    return shapes.is_data(definition) and ctx.plan(Frozen)[lineage(definition)[-1]]


def _is_never_assigned(ctx: Context, field: Stored) -> bool:
    setter = field.setter if isinstance(field, Property) else field
    is_settable = setter is not None and not setter.modifiers & {"init", "readonly"}
    if is_settable and not ctx.program.entry_point:
        return False
    stores = ctx.fact(MemberUses).stores
    found = (store for sharer in ctx.fact(Slots).of(field) for store in stores.get(sharer, ()))
    return all(_is_done_by_init(ctx, store) for store in found)


def _is_done_by_init(ctx: Context, store: Access) -> bool:
    step = ctx.program.parent(store)
    outer = step and ctx.program.parent(step)
    if isinstance(outer, bound.Initialized):
        return step in outer.steps[: len(keywords.of(ctx, outer))]
    user = ctx.program.member_of(store)
    is_in_init = user is not None and user is ctx.plan(Constructors).main.get(owner_of(user))
    return is_in_init and isinstance(store.receiver, bound.This)
