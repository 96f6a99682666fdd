"""One item of a sequence: an index into a list, or else `next`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.proofs.exceptions import Catches
from unsharp.library.collections import operands
from unsharp.library.collections.operands import (
    INVALID_OPERATION,
    OUT_OF_RANGE,
    is_checked,
    may_be_empty,
)
from unsharp.library.linq import skipping
from unsharp.library.linq.sources import (
    PREDICATE,
    Source,
    matching,
    overloads,
    rebound,
    source_of,
)
from unsharp.library.linq.tables import LINQ
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.lowering.values.comprehensions import Loop, collected
from unsharp.model import types


def _signatures(name: str) -> list[str]:
    defaults = ("T defaultValue", f"{PREDICATE}, T defaultValue")
    return [
        *overloads(f"T {name}<T>", "", PREDICATE),
        *overloads(f"T {name}OrDefault<T>", "", PREDICATE, *defaults),
    ]


def _default(call: LibraryCall) -> str | None:
    """The template of what stands in for a missing item, if anything does."""
    if "defaultValue" in call:
        return "{defaultValue}"
    if not call.member.name.endswith("OrDefault"):
        return None
    operands.bind_default(call)
    return "{default}"


def _needs_check(call: LibraryCall, is_filtered: bool) -> bool:
    if is_filtered:
        return not exceptions.may_leave_to_python(call.ctx, call.node, INVALID_OPERATION)
    return may_be_empty(call, "source")


def _may_stop_a_loop(call: LibraryCall, is_filtered: bool) -> bool:
    """`map` and its kin would take the `StopIteration` of `next` for the end of their items."""
    if not is_checked(call, INVALID_OPERATION) or (
        not is_filtered and operands.is_filled(call, "source")
    ):
        return False
    return call.ctx.fact(Catches).may_be_called_back(call.node)


def _wording(call: LibraryCall, is_filtered: bool) -> str:
    return ", matching=True" * (is_filtered and exceptions.messages_are_read(call.ctx))


def _next(call: LibraryCall, source: Source, is_filtered: bool) -> str:
    default = _default(call)
    is_risky = not source.is_indexed and _may_stop_a_loop(call, is_filtered)
    if default is None and (is_risky or _needs_check(call, is_filtered)):
        return f"first({{source}}{_wording(call, is_filtered)})"
    if default is None and source.is_indexed:
        return "{source}[0]"
    call.bind("source", source.iterator())
    return f"next({{source}}, {default})" if default else "next({source})"


@LINQ.rule(*_signatures("First"))
def _first(call: LibraryCall) -> core.Expr | str:
    is_filtered = "predicate" in call
    source = matching(call)
    match source.items:
        case core.Call(core.Global("sorted")) as ordered if "defaultValue" not in call:
            if _default(call) or not _needs_check(call, is_filtered):
                return _least(call, ordered)
    return _next(call, source, is_filtered)


def _least(call: LibraryCall, ordered: core.Call) -> core.Expr:
    """`min` and `max` give the first of equal items, as a stable sort does."""
    kept = [
        a for a in ordered.arguments if not (isinstance(a, core.Keyword) and a.name == "reverse")
    ]
    function = "min" if len(kept) == len(ordered.arguments) else "max"
    if _default(call):
        kept.append(core.Keyword("default", call.value("default")))
    return build.call(function, *kept, effect=ordered.effect)


@LINQ.rule(*_signatures("Last"))
def _last(call: LibraryCall) -> core.Expr | str:
    selectors = [] if "predicate" in call else skipping.take_selectors(call)
    if selectors and call.member.name.endswith("OrDefault"):
        source = source_of(call)
        items = build.call(
            "reversed", source.items if source.is_indexed else collected(source.items)
        )
        return _next(call, rebound(call, skipping.selected(call, items, selectors)), False)
    return skipping.selected_item(call, call.fill(_last_item(call)), selectors)


def _last_item(call: LibraryCall) -> str:
    is_filtered = "predicate" in call
    source = source_of(call)
    if is_filtered:
        loop = Loop(build.call("reversed", source.items) if source.is_indexed else source.items)
        items = loop.where(call.value("predicate")).items()
        del call.arguments["predicate"]
        if source.is_indexed:
            return _next(call, rebound(call, items), True)
        source = rebound(call, items)
    items = source.items if source.is_indexed else collected(source.items)
    if not call.member.name.endswith("OrDefault") and not _needs_check(call, is_filtered):
        call.bind("source", items)
        return "{source}[-1]"
    return _next(call, rebound(call, build.call("reversed", items)), is_filtered)


@LINQ.rule(*_signatures("Single"))
def _single(call: LibraryCall) -> str:
    is_filtered = "predicate" in call
    matching(call)
    default = _default(call)
    return f"single({{source}}{f', {default}' if default else ''}{_wording(call, is_filtered)})"


@LINQ.rule(*overloads("T ElementAt<T>", "int index", "Index index"))
def _element_at(call: LibraryCall) -> core.Expr:
    selectors = skipping.take_selectors(call)
    return skipping.selected_item(call, call.translate(_item_at), selectors)


def _item_at(call: LibraryCall) -> core.Expr | str:
    source, index = source_of(call), call.arguments["index"]
    if source.is_indexed or index.type != types.INT:
        items = source.items if source.is_indexed else collected(source.items)
        return interface.element(call.ctx, call.node, items, call.node, index)
    if is_checked(call, OUT_OF_RANGE):
        return "element_at({source}, {index})"
    return "next(islice({source}, {index}, None))"


@LINQ.rule(*overloads("T ElementAtOrDefault<T>", "int index"))
def _element_at_or_default(call: LibraryCall) -> core.Expr | str:
    operands.bind_default(call)
    is_positive = interface.is_never_negative(call.ctx, call.argument("index"))
    if selectors := skipping.take_selectors(call):
        source_of(call)
        rest = "islice({source}, {index}, None)" + " if {index} >= 0 else []" * (not is_positive)
        items = skipping.selected(call, call.fill(rest), selectors)
        return py(
            "next({items}, {default})",
            items=Source(items, False, False).iterator(),
            default=call.value("default"),
        )
    if source_of(call).is_indexed:
        inside = f"{'0 <= ' * (not is_positive)}{{index}} < len({{source}})"
        return f"{{source}}[{{index}}] if {inside} else {{default}}"
    found = "next(islice({source}, {index}, None), {default})"
    return found if is_positive else f"{found} if {{index}} >= 0 else {{default}}"


@LINQ.rule(*overloads("T ElementAtOrDefault<T>", "Index index"))
def _from_either_end_or_default(call: LibraryCall) -> str:
    operands.bind_default(call)
    source = source_of(call)
    call.bind("source", source.items if source.is_indexed else collected(source.items))
    place = "place = {index}.offset(len({source}))\n"
    return place + "{source}[place] if 0 <= place < len({source}) else {default}"
