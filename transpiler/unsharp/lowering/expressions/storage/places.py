"""Places: what can be assigned. How to store to one, and how to evaluate its parts only once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.storage.effects import Effects
from unsharp.flow.storage.references import References
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready
from unsharp.lowering.expressions.collections import arrays, tuples
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.expressions.invocation.library_calls import store_library
from unsharp.lowering.expressions.storage import references, variables
from unsharp.lowering.values import copies
from unsharp.model import bound
from unsharp.model.types import TupleType, element_type, is_value_type, user_definition

B = TypeVar("B", bound=bound.Bound)

_MEMBERS = bound.FieldAccess | bound.PropertyAccess | bound.TupleElement | bound.UnboundMember
_ELEMENTS = bound.ArrayElement | bound.IndexedFromRange


def is_place(expr: bound.Expr) -> bool:
    if isinstance(expr, bound.PropertyAccess):
        return expr.member.setter is not None or bool(expr.member.ref_kind)
    named = bound.VariableUse | bound.This | bound.UnboundName | bound.Ready
    return isinstance(expr, named | _MEMBERS | _ELEMENTS) and expr.constant is None


def name_of(place: core.Expr) -> str:
    return place.variable.name.strip("_") if isinstance(place, core.Name) else build.name_for(place)


def store(ctx: Context, place: bound.Expr, value: core.Expr) -> list[core.Stmt]:
    match place:
        case bound.VariableUse(variable, declares=True):
            return variables.declare(ctx, variable, value)
        case bound.Discard():
            if isinstance(value, core.Sequence) and isinstance(value.value, core.Subscript):
                return [*value.statements, core.Evaluate(value.value)]  # Reading it may throw.
            return build.evaluate(value)
        case bound.Parts():
            return tuples.store_parts(ctx, place, value)
        case bound.TupleElement():
            return tuples.store_element(ctx, place, value)
        case _ if isinstance(place, bound.This) or _keeps_its_object(ctx, place):
            return copies.overwrite(ctx.value(place), value)
        case bound.ArrayElement() | bound.IndexedFromRange():
            return arrays.store(ctx, place, value)
        case bound.FieldAccess() | bound.PropertyAccess() if not references.returns_cell(place):
            if place.member.entry:
                return store_library(ctx, place, value)
            return members.store(ctx, place, value)
    written = ctx.value(place)
    statements: list[core.Stmt] = []
    if isinstance(written, core.Sequence):
        statements, written = written.statements, written.value
    if isinstance(written, core.Constant):  # It was not translated, and has raised.
        return statements
    if isinstance(place, bound.UnboundCall) and not place.is_index:
        what = "assigning to what an unknown method returns"
        return build.evaluate(untranslated.untranslated(ctx, place.span, what))
    return [*statements, build.assign(written, value)]


def _keeps_its_object(ctx: Context, place: bound.Expr) -> bool:
    if place.type not in ctx.fact(References).pointed_into or not user_definition(place.type):
        return False
    is_constructing = ctx.frame.method is None or ctx.frame.method.name in (".ctor", ".cctor")
    if isinstance(place, bound.FieldAccess):
        return not is_constructing
    return isinstance(place, bound.VariableUse | bound.ArrayElement)


def target(ctx: Context, place: bound.Expr) -> core.Expr | None:
    """The place as a plain Python target, if it is one."""
    match place:
        case bound.VariableUse(variable, declares=True):
            return variables.plain_name(ctx, variable)
        case bound.Discard():
            return variables.discard(ctx)
        case bound.Parts():
            return tuples.unpacking_target(ctx, place)
    probe = build.temporary("value")
    probe.type = place.type
    match store(ctx, place, probe):
        case [core.Assign([written], core.Name(stored))] if stored is probe.variable:
            return written
    return None


def pin(
    ctx: Context,
    place: bound.Expr,
    statements: list[core.Stmt],
    across: Sequence[bound.Bound] | None = None,
) -> bound.Expr:
    """The same place, with receivers and indices that may be evaluated again.

    They keep their values while the code `across` runs; without it, whatever runs.
    """

    def part(expr: bound.Expr, name: str) -> bound.Expr:
        if expr.constant is not None or isinstance(expr, bound.This | bound.Placeholder):
            return expr
        is_struct = name == "self" and is_value_type(expr.type) and not element_type(expr.type)
        if is_struct and is_place(expr) and not isinstance(expr, bound.PropertyAccess):
            return pin(ctx, expr, statements, across)
        if isinstance(expr, bound.FromEnd):
            return _with(expr, offset=part(expr.offset, "offset"))
        value = ctx.value(expr)
        is_stable = across is not None and not ctx.fact(Effects).may_change(across, expr)
        if is_stable and effects.is_cheap(value):
            return expr
        if isinstance(expr, bound.Ready) and isinstance(value, core.Name):
            return expr
        return ready(build.hold(value, build.name_for(value, name), statements), expr.type)

    match place:
        case bound.Parts(items):
            return _with(place, items=[pin(ctx, item, statements, across) for item in items])
        case _ if references.returns_cell(place):
            cell = build.hold(references.cell_of(ctx, place), "cell", statements)
            return ready(references.content(cell), place.type)
        case bound.ArrayElement(receiver, indices):
            held = part(receiver, "self")
            return _with(place, receiver=held, indices=[part(i, "index") for i in indices])
        case bound.IndexedFromRange(receiver, index):
            return _with(place, receiver=part(receiver, "self"), index=part(index, "index"))
        case bound.PropertyAccess(owner, _, _, arguments):
            owner = owner and part(owner, "self")
            given = [_with(a, value=part(a.value, a.parameter.name)) for a in arguments]
            return _with(place, receiver=owner, arguments=given)
        case bound.FieldAccess(bound.Expr() as receiver) | bound.UnboundMember(receiver):
            return _with(place, receiver=part(receiver, "self"))
        case bound.TupleElement(receiver) if isinstance(receiver.type, TupleType):
            return _with(place, receiver=pin(ctx, receiver, statements, across))
    return place


def _with(original: B, **parts: Any) -> B:
    """The node itself when nothing differs, so that what is known about it still applies."""
    is_same = all(getattr(original, name) == value for name, value in parts.items())
    return original if is_same else replace(original, **parts)
