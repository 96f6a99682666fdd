"""Operators that pass over items, for which .NET does not run the selector before them.

    lines.Select(int.Parse).Skip(1)          (int(line) for line in lines[1:])

So a header that is skipped is never parsed. The operator is applied first, and the selector after.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import Kind, collection_kind, item_type
from unsharp.flow.collections.laziness import is_query
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.comprehensions import Loop
from unsharp.model import bound
from unsharp.model.types import INT, substitute

# Each is a plain iterator in .NET, or is fused with the `Select` after it.
_STEPPED_THROUGH = frozenset(
    {"Where", "Zip", "Select", "SkipWhile", "TakeWhile", "Chunk", "Index", "AsEnumerable"}
    | {"Join", "GroupJoin", "Except", "Intersect", "DistinctBy", "SkipLast"}
)
_ORDERING = ("Order", "OrderBy", "OrderByDescending", "OrderDescending", "Skip", "Take")


def can_skip(source: bound.Expr) -> bool:
    if is_query(source):
        return source.method.name not in _STEPPED_THROUGH
    return collection_kind(source.type) is Kind.LIST


def is_counted(source: bound.Expr) -> bool:
    """Whether .NET knows its length without enumerating it."""
    if is_query(source) and source.method.name in _ORDERING:
        return is_counted(interface.underlying(source.arguments[0].value))
    return can_skip(source) and (not is_query(source) or source.method.name == "Range")


def _unselected(source: bound.Expr) -> tuple[bound.Expr, list[bound.Expr]]:
    """`items.Take(3)` and `[f]` for `items.Select(f).Take(3)`."""
    if not (is_query(source) and source.method.name in ("Skip", "Take")):
        return interface.without_selects(source)
    given, count = source.arguments
    items, selectors = _unselected(interface.underlying(given.value))
    if not (selectors and can_skip(items)):
        return source, []
    arguments = (item_type(items.type),)
    type_ = substitute(source.method.type, {source.method.type_parameters[0]: arguments[0]})
    moved = [replace(given, value=items), count]
    return replace(source, arguments=moved, type_arguments=arguments, type=type_), selectors


def take_selectors(
    call: LibraryCall, can_jump: Callable[[bound.Expr], bool] = bool
) -> list[bound.Expr]:
    """Remove the `Select`s from the end of the call's source, if it can jump in what is left."""
    source = interface.underlying(call.arguments["source"])
    if call.node in call.ctx.plan(interface.jumps_in_selections):
        _pass_over(call, source)
        return []
    items, selectors = _unselected(source)
    if not selectors or not can_jump(items):
        return []
    call.arguments["source"] = items
    return selectors


def _pass_over(call: LibraryCall, source: bound.Expr) -> None:
    """The source may be a `Selection`, which is told where the wanted items start."""
    name = next((name for name in ("count", "index") if name in call), None)
    start = call.ctx.value(call.arguments[name]) if name else build.constant(-1)
    if effects.writes(start) or start.type not in (None, INT):
        why = ".NET runs the selector only for the items that it needs"
        interface.may_differ(call.ctx, call.node.span, f"{call.member.name} after Select", why)
        return
    start = core.Unary("-", start) if call.member.name == "TakeLast" else start
    items = build.call("computed_from", call.ctx.value(source), start)
    call.arguments["source"] = interface.ready(items, source.type)


def selected(call: LibraryCall, items: core.Expr, selectors: list[bound.Expr]) -> core.Expr:
    for selector in selectors:
        items = Loop(items).select(call.ctx.value(selector)).items()
    return items


def selected_item(call: LibraryCall, item: core.Expr, selectors: list[bound.Expr]) -> core.Expr:
    for selector in selectors:
        item = py("{select}({item})", select=call.ctx.value(selector), item=item)
    return item
