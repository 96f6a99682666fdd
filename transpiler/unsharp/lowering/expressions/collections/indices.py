"""Positions in a list. Python counts a negative one from the end, and clips a slice."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    is_span,
    item_type,
    library_name,
    may_be_users_own,
)
from unsharp.flow.collections.span_sharing import shares_memory
from unsharp.flow.graph.ssa import places
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.values.places import is_same_place
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.values import containers, exceptions, integers
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.symbols import Method, MethodKind, Parameter, Property
from unsharp.tree import clone, walk

OUT_OF_RANGE = "System.ArgumentOutOfRangeException"
_NOT_NEGATIVE = "checked_index(%s)"


def is_never_negative(ctx: Context, number: bound.Expr) -> bool:
    return ctx.fact(Ranges).of(number)[0] >= 0


def element(
    ctx: Context, node: bound.Expr, items: core.Expr, source: bound.Expr, index: bound.Expr
) -> core.Expr:
    """`items[index]` of `source`, as a value or a target. The index is a number or an `Index`."""
    index, type_ = as_written(index), unconverted(source).type
    is_array = isinstance(type_, types.ArrayType) or type_ == types.STRING or is_span(type_)
    is_array = is_array or library_name(type_) in ("ImmutableArray", "StringBuilder")
    if collection_kind(type_) is not Kind.GRID and (back := _from_end_instead(ctx, source, index)):
        index = bound.FromEnd(back, type=index.type)
    check = position_check(ctx, node, source, index, is_array)
    if not check and isinstance(index, bound.FromEnd) and not may_be_users_own(ctx.program, type_):
        return py("{items}[-{offset}]", items=items, offset=ctx.value(index.offset))
    if check == _NOT_NEGATIVE and isinstance(index, bound.Binary) and index.type == types.INT:
        # A sum that wraps to a negative index is past the end without wrapping, and fails too.
        low, high = ctx.fact(Ranges).without_wrapping(index)
        if low >= -(2**31) and high < 2**32:
            template = f"{{items}}[{(check if low < 0 else '%s') % '{index}'}]"
            return py(template, items=items, index=integers.raw(ctx, index).value)
    position, value = _position(ctx, index, "{index}")
    if check == _NOT_NEGATIVE and _is_checked_on_entry(ctx, node, index):
        template = "if {index} < 0: raise IndexError({index})\n{items}[{index}]"
        return py(template, items=items, index=value)
    return py(f"{{items}}[{(check or '%s') % position}]", items=items, index=value)


def position_check(
    ctx: Context, node: bound.Expr, source: bound.Expr, index: bound.Expr, is_array: bool = False
) -> str:
    """The template of the guard that an index needs, if any, with `%s` for the position.

    Past the end, Python raises `IndexError` by itself. For an array that is the right exception.
    """
    ranges, items = ctx.fact(Ranges), unconverted(source)
    error = "System.IndexOutOfRangeException" if is_array else OUT_OF_RANGE
    is_forward = types.is_integer(index.type) and is_never_negative(ctx, index)
    is_signed = is_forward or _is_before_end(ctx, index)
    if is_array and is_signed:
        return ""
    is_users = may_be_users_own(ctx.program, items.type)
    may_raise = is_array or (not is_users and exceptions.may_leave_to_python(ctx, node, error))
    if isinstance(index, bound.FromEnd):
        is_plain = is_signed and (may_raise or ranges.is_ordered(index.offset, ranges.size(items)))
    else:
        is_plain = is_signed and (may_raise or ranges.is_inside(items, index))
    if is_plain or exceptions.may_skip_check(ctx, node, error):
        return ""
    return _NOT_NEGATIVE if may_raise else "list_index({items}, %s)"


def _from_end_instead(ctx: Context, items: bound.Expr, index: bound.Expr) -> bound.Expr | None:
    """`k` of `items[items.Count - k]`, or of `items[n - k]` where that spares a guard."""
    if distance := distance_from_end(items, index):
        return bound.Literal(type=types.INT, constant=distance)
    match index:
        case bound.Binary("-", size, back, None) if index.type == types.INT:
            ranges = ctx.fact(Ranges)
            is_read = isinstance(size, bound.VariableUse) or places.measuring(size) is not None
            if ranges.of(index)[0] < 0 < ranges.of(back)[0] and is_read and not _has_calls(size):
                return back if ranges.are_equal(size, ranges.size(unconverted(items))) else None
    return None


def _has_calls(expr: bound.Expr) -> bool:
    return any(isinstance(found, bound.Call | bound.Assign) for found in walk(expr))


def _is_checked_on_entry(ctx: Context, node: bound.Expr, index: bound.Expr) -> bool:
    """Whether it is a parameter that a plain statement of its function reads by, as in a getter."""
    program = ctx.program
    if not (isinstance(index, bound.VariableUse) and isinstance(index.variable, Parameter)):
        return False
    function, statement = index.variable.function, program.parent(node)
    return (
        isinstance(statement, bound.Return | bound.Declare)
        and function is not None
        and function.kind is not MethodKind.LAMBDA
        and program.parent(statement) is function.body
        and exceptions.may_leave_to_python(ctx, node)
    )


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
    is_plain = not is_view and (
        _lies_inside(ctx, node, range_) or exceptions.may_skip_check(ctx, node, OUT_OF_RANGE)
    )
    start, stop, values = _bounds(ctx, range_, "len({items})", can_be_negative=is_plain)
    if is_plain:
        template = f"{{items}}[{start}:{stop}]"
    else:
        bounds = f"{{items}}, {start or 0}" + (f", {stop}" if stop else "")
        template = f"Span({bounds})" if is_view else f"{{items}}[checked_slice({bounds})]"
    return py(template, items=items, **values)


def _lies_inside(ctx: Context, node: bound.Expr, range_: bound.Expr) -> bool:
    source = getattr(node, "receiver", None)
    if source is None or not isinstance(range_, bound.Range):
        return False
    ranges = ctx.fact(Ranges)
    size = ranges.size(source)
    marks: list[list[tuple[int, object]]] = [[]]
    for limit, default in (range_.start, []), (range_.end, [(1, size)]):
        written = limit and as_written(limit)
        if isinstance(written, bound.FromEnd):
            marks.append([(1, size), (-1, written.offset)])
        elif written and not types.is_integer(written.type):
            return False
        else:
            marks.append([(1, written)] if written else [*default])
    return all(
        ranges.is_natural(*later, *((-factor, value) for factor, value in earlier))
        for earlier, later in pairwise([*marks, [(1, size)]])
    )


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
