"""An array that passes for an array of a base type still refuses the items of other types."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import item_type
from unsharp.flow.storage.captures import is_stored_to
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.lowering import untranslated
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.types import ArrayType, Type


def watched_conversions(ctx: Context) -> set[bound.Convert]:
    """The widenings after which a store has to be checked."""
    program = ctx.program
    elements = program.nodes(bound.ArrayElement)
    found = {c for c in program.nodes(bound.Convert) if _widens_array(program, c)}
    stored = {e.receiver.type for e in elements if found and is_stored_to(program, e)}
    found = {conversion for conversion in found if conversion.type in stored}
    caught = (handler.exception_type for handler in program.nodes(bound.Catch))
    is_caught = any(t and types.is_named(t, "System.ArrayTypeMismatchException") for t in caught)
    return (
        set() if found and not is_caught and ctx.may_assume(Assumption.ARRAY_STORE_FITS) else found
    )


def _widens_array(program: Program, conversion: bound.Convert) -> bool:
    sides = (conversion.type, conversion.operand.type)
    if conversion.kind is not bound.ConversionKind.UPCAST or sides[0] == sides[1]:
        return False
    if not all(isinstance(side, ArrayType) and side.rank == 1 for side in sides):
        return False
    taker = program.fact(Destinations).taker(conversion)
    return not (taker and called_name(taker[0]))


def warn_of_unchecked_uses(ctx: Context, conversion: bound.Convert) -> None:
    """Only a store into an element, and a `ref` argument, are checked."""
    program = ctx.program
    caught = (handler.exception_type for handler in program.nodes(bound.Catch))
    if not any(t and types.is_named(t, "System.ArrayTypeMismatchException") for t in caught):
        return
    source, target = conversion.operand.type, conversion.type
    if not isinstance(source, ArrayType) or item_type(source) == item_type(target):
        return
    viewed = [cast.operand for cast in program.nodes(bound.Convert) if cast.type != types.OBJECT]
    viewed += [getattr(ref.place, "receiver", None) or ref for ref in program.nodes(bound.RefOf)]
    viewed += [
        c.arguments[0].value
        for c in program.nodes(bound.Call)
        if c.method.name == "Fill" and c.arguments
    ]
    if types.is_named(target, "System.Collections.Generic.IList") or (
        isinstance(target, ArrayType) and any(value.type == target for value in viewed)
    ):
        why = "a span, a `ref` local, `Fill` or an `IList` does not check its item type"
        untranslated.may_differ(ctx, conversion.span, f"this {source} as {target}", why)


def widened(ctx: Context, array: core.Expr, type_: Type) -> core.Expr:
    return build.call("widened", array, reflection.runtime_class(ctx, item_type(type_)))


def may_be_refused(ctx: Context, array: Type) -> bool:
    return any(conversion.type == array for conversion in ctx.plan(watched_conversions))


def referenced(ctx: Context, place: bound.Expr) -> list[core.Stmt]:
    """The check that `ref items[0]` makes: the array must be of just its static type."""
    if not (isinstance(place, bound.ArrayElement) and may_be_refused(ctx, place.receiver.type)):
        return []
    array = ctx.value(place.receiver)
    if effects.writes(array):
        untranslated.may_differ(
            ctx, place.span, "this reference", "its array's type is not checked"
        )
        return []
    check = build.call("require_array_of", array, reflection.runtime_class(ctx, place.type))
    return [core.Evaluate(check)]
