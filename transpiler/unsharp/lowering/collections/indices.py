"""Positions in a list. Python counts a negative one from the end, and clips a slice."""

from __future__ import annotations

from dataclasses import replace

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections import contents
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    is_span,
    item_type,
    library_name,
    may_be_users_own,
)
from unsharp.flow.collections.span_sharing import shares_memory
from unsharp.flow.numbers.ranges import Ranges
from unsharp.flow.values.guards import is_same_place
from unsharp.lowering import exceptions
from unsharp.lowering.collections import containers
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.symbols import Method, Property
from unsharp.tree import clone, walk

OUT_OF_RANGE = "System.ArgumentOutOfRangeException"


def is_never_negative(ctx: Context, number: bound.Expr) -> bool:
    return ctx.fact(Ranges).of(number)[0] >= 0


def element(
    ctx: Context, node: bound.Expr, items: core.Expr, source: bound.Expr, index: bound.Expr
) -> core.Expr:
    """`items[index]` of `source`, as a value or a target. The index is a number or an `Index`."""
    index, type_ = as_written(index), unconverted(source).type
    is_grid = collection_kind(type_) is Kind.GRID
    if not is_grid and (distance := distance_from_end(source, index)):
        index = bound.FromEnd(bound.Literal(type=types.INT, constant=distance), type=index.type)
    is_array = isinstance(type_, types.ArrayType) or type_ == types.STRING or is_span(type_)
    is_array = is_array or library_name(type_) == "ImmutableArray"
    error = "System.IndexOutOfRangeException" if is_array else OUT_OF_RANGE
    is_users = may_be_users_own(ctx.program, type_)
    is_plain = is_safe(ctx, source, index, is_array) or exceptions.may_skip_check(ctx, node, error)
    if is_plain and isinstance(index, bound.FromEnd) and not is_users:
        return py("{items}[-{offset}]", items=items, offset=ctx.value(index.offset))
    position, value = _position(ctx, index, "{index}")
    if not is_plain:
        position = f"{'array_index' if is_array else 'list_index'}({{items}}, {position})"
    return py(f"{{items}}[{position}]", items=items, index=value)


def is_safe(ctx: Context, source: bound.Expr, index: bound.Expr, is_array: bool = False) -> bool:
    """Past the end of an array, Python's own `IndexError` is the right one."""
    items = unconverted(source)
    if isinstance(index, bound.FromEnd):
        is_last = index.offset.constant == 1 and contents.is_filled(ctx.program, items)
        return is_last or (is_array and _is_before_end(ctx, index))
    is_counted = types.is_integer(index.type) and is_never_negative(ctx, index)
    return is_counted and (is_array or contents.is_before_end(ctx.program, items, index))


def _is_before_end(ctx: Context, index: bound.Expr) -> bool:
    """`^0` is the end, and Python's `-0` is the start."""
    return isinstance(index, bound.FromEnd) and ctx.fact(Ranges).of(index.offset)[0] > 0


def distance_from_end(items: bound.Expr, index: bound.Expr) -> int | None:
    """`n` for the index `items.Count - n`."""
    match index:
        case bound.Binary("-", bound.PropertyAccess(measured, member), bound.Expr() as distance):
            is_size = member.is_library and member.name in ("Count", "Length")
            if is_size and measured and _is_same_variable(measured, unconverted(items)):
                return distance.constant if (distance.constant or 0) > 0 else None
    return None


def _is_same_variable(first: bound.Expr, second: bound.Expr) -> bool:
    is_plain = not any(isinstance(n, bound.Assign) for n in walk(first))
    return is_plain and is_same_place(first, second)


def as_written(index: bound.Expr) -> bound.Expr:
    """Without the conversion of a number to `Index`."""
    is_converted = isinstance(index, bound.Convert) and library_name(index.type) == "Index"
    return index.operand if is_converted and isinstance(index, bound.Convert) else index


def _position(
    ctx: Context, index: bound.Expr, name: str, length: str = "len({items})"
) -> tuple[str, core.Expr]:
    """The template of a position from the start, and the value that it calls `name`."""
    index = as_written(index)
    if isinstance(index, bound.FromEnd):
        return f"{length} - {name}", ctx.value(index.offset)
    if library_name(index.type) == "Index":
        return f"{name}.offset({length})", ctx.value(index)
    return name, ctx.value(index)


def sliced(
    ctx: Context, node: bound.Expr, items: core.Expr, range_: bound.Expr, is_view: bool = False
) -> core.Expr:
    """`items[range]`: a copy, or a view that shares its memory."""
    is_plain = not is_view and exceptions.may_skip_check(ctx, node, OUT_OF_RANGE)
    start, stop, values = _bounds(ctx, range_, "len({items})", can_be_negative=is_plain)
    if is_plain:
        template = f"{{items}}[{start}:{stop}]"
    else:
        bounds = f"{{items}}, {start or 0}" + (f", {stop}" if stop else "")
        template = f"Span({bounds})" if is_view else f"{{items}}[checked_slice({bounds})]"
    return py(template, items=items, **values)


def clipped(ctx: Context, items: core.Expr, range_: bound.Expr) -> core.Expr:
    """`items[range]`, where a range that reaches outside is cut to fit."""
    *limits, values = _bounds(ctx, range_, "len({items})", can_be_negative=True)
    start, stop = (f"max({text}, 0)" if "len(" in text else text for text in limits)
    return py(f"{{items}}[{start}:{stop}]", items=items, **values)


def _bounds(
    ctx: Context, range_: bound.Expr, length: str, can_be_negative: bool
) -> tuple[str, str, dict[str, core.Expr]]:
    if not isinstance(range_, bound.Range):
        start, stop = (f"{{range}}.{end}.offset({length})" for end in ("start", "end"))
        return start, stop, {"range": ctx.value(range_)}
    texts, values = {"start": "", "stop": ""}, {}
    for name, limit in (("start", range_.start), ("stop", range_.end)):
        if limit is None or (name == "start" and as_written(limit).constant == 0):
            continue
        if isinstance(limit, bound.FromEnd) and name == "stop" and limit.offset.constant == 0:
            continue
        texts[name], values[name] = _position(ctx, limit, f"{{{name}}}", length)
        if can_be_negative and _is_before_end(ctx, limit):
            texts[name] = f"-{{{name}}}"
    return texts["start"], texts["stop"], values


@value_rule(bound.IndexedFromRange)
def indexed(ctx: Context, node: bound.IndexedFromRange) -> core.Expr:
    type_ = node.receiver.type
    if collection_kind(type_) not in (Kind.LIST, Kind.TEXT):
        statements: list[core.Stmt] = []
        return build.sequence(statements, ctx.value(through_members(ctx, node, statements)))
    items = ctx.value(node.receiver)
    if library_name(node.index.type) != "Range":
        return element(ctx, node, items, node.receiver, node.index)
    part = sliced(ctx, node, items, node.index, shares_memory(ctx.program, node))
    return part if is_span(type_) else containers.with_copies(ctx, part, item_type(type_))


def through_members(
    ctx: Context, node: bound.IndexedFromRange, statements: list[core.Stmt]
) -> bound.Expr:
    """The use of a type's own indexer, or of its `Slice`."""
    type_ = node.receiver.type
    held = build.reusable(ctx.value(node.receiver), "items", statements)
    assert node.length is not None and node.member is not None
    length = bound.PropertyAccess(ready(clone(held), type_), node.length, type_, type=types.INT)
    size = ctx.value(length)
    if isinstance(node.member, Property):
        text, index = _position(ctx, node.index, "{index}", "{size}")
        numbers = [py(text, index=index, size=size)]
    else:
        size = build.hold(size, "length", statements)
        start, stop, values = _bounds(ctx, node.index, "{size}", can_be_negative=False)
        values = {name: build.reusable(value, name, statements) for name, value in values.items()}
        count = f"({stop or '{size}'}) - ({start or 0})"
        numbers = [py(text, size=size, **values) for text in (start or "0", count)]
    pairs = zip(numbers, node.member.parameters, strict=True)
    arguments = [bound.Argument(ready(number, types.INT), parameter) for number, parameter in pairs]
    receiver = ready(clone(held), type_)
    if isinstance(node.member, Method):
        return bound.Call(receiver, node.member, type_, arguments, type=node.type, span=node.span)
    return replace(length, member=node.member, arguments=arguments, type=node.type, span=node.span)


@value_rule(bound.FromEnd)
def _from_end(ctx: Context, node: bound.FromEnd) -> core.Expr:
    return py("Index({offset}, from_end=True)", offset=ctx.value(node.offset))


@value_rule(bound.Range)
def _range(ctx: Context, node: bound.Range) -> core.Expr:
    start = _index_value(ctx, node.start) if node.start else py("Index(0)")
    end = _index_value(ctx, node.end) if node.end else py("Index(0, from_end=True)")
    return build.call("IndexRange", start, end)


def _index_value(ctx: Context, index: bound.Expr) -> core.Expr:
    value = ctx.value(index)
    return value if library_name(index.type) == "Index" else build.call("Index", value)
