"""Record the .NET type of a collection as it loses it, and use the collection by that record."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import Kind, collection_kind
from unsharp.flow.reification.boxes import Boxes, is_untyped_collection, item_parts
from unsharp.flow.reification.erasure import Erasure, is_assignable
from unsharp.flow.reification.held_containers import HeldContainers, python_family
from unsharp.flow.reification.type_arguments import is_open
from unsharp.lowering.context import Context
from unsharp.lowering.values import boxing, comprehensions, reflection, type_tests
from unsharp.model import bound, types
from unsharp.model.symbols import TypeKind
from unsharp.model.types import Type


def recorded(ctx: Context, expr: bound.Convert, value: core.Expr) -> core.Expr:
    if expr not in ctx.fact(Erasure).recording:
        return value
    type_, held = expr.operand.type, ctx.fact(HeldContainers)
    parts = item_parts(type_) if type_ in (*held.boxing, *held.checked) else []
    classes = (_item_class(ctx, types.without_nullable(part)) for part in parts)
    return build.call("held_as", value, reflection.full_name(ctx, type_), *classes)


def _item_class(ctx: Context, item: Type) -> core.Expr:
    if python_family(item):
        return reflection.type_object(ctx, item)
    return build.known("object") if item == types.OBJECT else type_tests.tested_class(ctx, item)


def is_adapted_late(ctx: Context, type_: Type) -> bool:
    """Whether it passes for a sequence as it is, since the loop over it will ask what it is."""
    return type_ in ctx.fact(HeldContainers).adapted_late


def items(ctx: Context, value: core.Expr, static: Type) -> core.Expr | None:
    """The items of a collection behind an interface, where a plain loop may not give them."""
    held = ctx.fact(HeldContainers)
    if is_untyped_collection(static) or static is types.DYNAMIC:
        if held.boxing or held.boxes_chars:
            return build.call("boxed_items", value)
        is_asked = bool(held.adapted_late) and collection_kind(static) is not Kind.DICT
    else:
        is_vague = types.kind_of(static) is TypeKind.INTERFACE
        is_asked = (is_vague and collection_kind(static) in (Kind.SEQUENCE, Kind.SIZED)) and any(
            is_open(static) or is_assignable(type_, static) for type_ in held.adapted_late
        )
    return build.call("items_of", value) if is_asked else None


def boxes_items(ctx: Context, static: Type) -> bool:
    return is_untyped_collection(static) and bool(ctx.fact(HeldContainers).boxing)


def checks_items(ctx: Context, static: Type) -> bool:
    return is_untyped_collection(static) and bool(ctx.fact(HeldContainers).checked)


def each_boxed(ctx: Context, items: core.Expr, collection: Type) -> core.Expr:
    """The items of a collection whose type is known, as values of `object`."""
    parts = item_parts(collection)
    if not any(ctx.fact(Boxes).is_tagged(types.without_nullable(part)) for part in parts):
        return items
    loop = comprehensions.Loop(items)
    if len(parts) == 1:
        return loop.giving(boxing.tagged(ctx, loop.element, parts[0])).items()
    pair = (boxing.tagged(ctx, build.element(loop.share(), n), t) for n, t in enumerate(parts))
    return loop.giving(build.display("tuple", *pair)).items()
