"""A loop over the indices of a sequence that stays as it is becomes a loop over its items."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import takewhile
from typing import TypeGuard

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.spelling import singular
from unsharp.flow.numbers import counters
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.storage.captures import Captures, is_stored_to
from unsharp.flow.storage.effects import Effects
from unsharp.lowering.context import Context
from unsharp.model import bound
from unsharp.model.symbols import Local
from unsharp.model.types import STRING, ArrayType, element_type, is_named
from unsharp.tree import Node, clone, replace_children, walk

_LIST = "System.Collections.Generic.List"
# Control passes straight through these.
_STRAIGHT = (
    *(bound.Block, bound.Evaluate, bound.Declare, bound.Assign, bound.CompoundAssign),
    *(bound.Binary, bound.Unary, bound.Convert, bound.Literal, bound.VariableUse, bound.This),
    *(bound.ArrayElement, bound.PropertyAccess, bound.FieldAccess, bound.Placeholder),
    *(bound.Call, bound.New, bound.Argument, bound.Interpolated, bound.Hole, bound.Collection),
)


def take_items(ctx: Context, body: bound.Stmt, counter: Local, loop: core.For) -> None:
    index = ctx.variable(counter)
    measured, is_reversed = _measured(loop.source)
    reads = [found for found in walk(*loop.body) if _is_indexed_by(found, index)]
    if measured is None or not reads or not effects.is_cheap(measured):
        return
    items = reads[0].value
    if not is_reversed and _take_pairs(ctx, body, counter, loop, measured, reads):
        return
    # Beside `b[i]` or `a[i + 1]`, `a[i]` reads better than a name.
    if not all(_is_same(read.value, items) for read in reads) or _has_other_index(
        loop, reads, index
    ):
        return
    accesses = _steady_accesses(ctx, body, counter)
    needs_index = effects.mentions(index, *loop.body) > len(reads)
    if len(accesses) < len(reads) or (needs_index and is_reversed):
        return
    if not _is_same(measured, items) and not _are_rows_of_one_grid(measured, items, accesses[0]):
        return
    item = _named_item(loop.body, reads) or build.temporary(_item_name(items, accesses[0], counter))
    item.type = item.type or reads[0].type
    _put_items(loop, dict.fromkeys(reads, item))
    if needs_index:
        loop.source = build.call("enumerate", items)
        loop.target = build.display("tuple", loop.target, item)
    else:
        loop.source = build.call("reversed", items) if is_reversed else items
        loop.target = item


def _put_items(loop: core.For, items: Mapping[core.Subscript, core.Name]) -> None:
    def put_item(found: Node) -> Node:
        item = items.get(found) if isinstance(found, core.Subscript) else None
        return clone(item) if item else replace_children(found, put_item)

    loop.body = [replace_children(statement, put_item) for statement in loop.body]


def _take_pairs(
    ctx: Context,
    body: bound.Stmt,
    counter: Local,
    loop: core.For,
    measured: core.Expr,
    reads: list[core.Subscript],
) -> bool:
    """`a[i] * b[i]` is `x * y` over `zip(a, b)`, if `b` is known to be as long as `a`."""
    others = [read.value for read in reads if not _is_same(read.value, measured)]
    if not others or len(others) == len(reads) or not effects.is_trivial(others[0]):
        return False
    if not all(_is_same(other, others[0]) for other in others):
        return False
    accesses = _steady_accesses(ctx, body, counter)
    if not len(accesses) == len(reads) == effects.mentions(ctx.variable(counter), *loop.body):
        return False
    if not all(_is_always_inside(ctx, access, body) for access in accesses):
        return False
    sources = [measured, others[0]]
    names = [_item_name(source, accesses[0], counter) for source in sources]
    if names[0] == names[1] or "item" in names:
        names = ["x", "y"]
    pair = [build.temporary(name) for name in names]
    _put_items(loop, {read: pair[not _is_same(read.value, measured)] for read in reads})
    loop.source = build.call("zip", *sources, core.Keyword("strict", build.constant(False)))
    loop.target = build.display("tuple", *pair)
    return True


def _is_always_inside(ctx: Context, access: bound.Expr, body: bound.Stmt) -> bool:
    """Proved so in every turn, and not just under some condition in the body."""
    match access:
        case bound.ArrayElement(items, [index]) | bound.PropertyAccess(
            bound.Expr() as items, _, _, [bound.Argument(index)]
        ):
            before = takewhile(lambda found: found is not access, walk(body))
        case _:
            return False
    own = {access, *ctx.program.ancestors(access)}
    for found in before:
        is_test = isinstance(found, bound.If) and found.condition in own
        is_choice = isinstance(found, bound.Binary) and found.operator in ("&&", "||")
        if not is_test and (is_choice or not isinstance(found, _STRAIGHT)):
            return False
    return ctx.fact(Ranges).is_inside(items, index)


def _measured(source: core.Expr) -> tuple[core.Expr | None, bool]:
    """The sequence whose indices these are, and whether they run backwards."""
    match source:
        case core.Call(core.Global("reversed"), [forwards]):
            return _measured(forwards)[0], True
        case core.Call(core.Global("range"), [core.Call(core.Global("len"), [items])]):
            return items, False
    return None, False


def _is_indexed_by(found: Node, index: core.Variable) -> TypeGuard[core.Subscript]:
    if not isinstance(found, core.Subscript):
        return False
    return isinstance(found.index, core.Name) and found.index.variable is index


def _has_other_index(loop: core.For, reads: list[core.Subscript], index: core.Variable) -> bool:
    others = (f for f in walk(*loop.body) if isinstance(f, core.Subscript) and f not in reads)
    return any(
        effects.mentions(index, other.index) > sum(found in reads for found in walk(other.index))
        for other in others
    )


def _is_same(first: core.Expr, second: core.Expr) -> bool:
    match first, second:
        case core.Name(one), core.Name(other):
            return one is other
        case core.Attribute(one_value, name), core.Attribute(other_value, other_name):
            return name == other_name and _is_same(one_value, other_value)
        case core.Subscript(one_value, index), core.Subscript(other_value, other_index):
            return _is_same(one_value, other_value) and _is_same(index, other_index)
    return False


def _are_rows_of_one_grid(first: core.Expr, second: core.Expr, access: bound.Expr) -> bool:
    """The rows of a rectangular array are equally long."""
    if not (isinstance(first, core.Subscript) and isinstance(second, core.Subscript)):
        return False
    is_grid = isinstance(access, bound.ArrayElement) and len(access.indices) == 2
    return is_grid and _is_same(first.value, second.value) and effects.is_trivial(second.index)


def _steady_accesses(ctx: Context, body: bound.Stmt, counter: Local) -> list[bound.Expr]:
    """The elements that the counter indexes, provided that the body replaces none of them."""
    if counter in ctx.fact(Captures).captured:
        return []
    accesses: list[bound.Expr] = []
    for found in walk(body):
        match found:
            case bound.ArrayElement(receiver, positions):
                pass
            case bound.PropertyAccess(bound.Expr() as receiver, _, _, [argument]):
                positions = [argument.value]
            case _:
                continue
        if any(counters.names(position, counter) for position in positions):
            is_row = not counters.names(positions[-1], counter)
            if not _is_steady(ctx, body, receiver, None if is_row else found):
                return []
            accesses.append(found)
    return accesses


def _is_steady(ctx: Context, body: bound.Stmt, items: bound.Expr, item: bound.Expr | None) -> bool:
    """`item` is None for a row of a rectangular array, which nothing can replace."""
    if not (
        isinstance(items.type, ArrayType) or items.type == STRING or is_named(items.type, _LIST)
    ):
        return False
    may_change = ctx.fact(Effects).may_change
    if (
        item
        and items.type != STRING
        and (is_stored_to(ctx.program, item) or may_change([body], item))
    ):
        return False
    return not may_change([body], items)


def _named_item(body: list[core.Stmt], reads: list[core.Subscript]) -> core.Name | None:
    """Take away an opening `item = items[i]`, and give its variable."""
    match body:
        case [core.Declare(declared), core.Assign([core.Name() as item], value) as first, *rest]:
            is_plain = declared.variable is item.variable and value in reads
            assigned = (target for found in walk(*rest) for target in effects.targets_of(found))
            is_steady = not any(_is_same(target, item) for target in assigned)
            if is_plain and is_steady and not has_comments(first):
                body[:2] = [core.Declare(declared)]
                return item
    return None


def _item_name(items: core.Expr, access: bound.Expr, counter: Local) -> str:
    if items.type == STRING:
        return "char"
    name = singular(items.variable.name if isinstance(items, core.Name) else build.name_for(items))
    is_row = isinstance(access, bound.ArrayElement) and not counters.names(
        access.indices[-1], counter
    )
    if is_row or (name == "item" and element_type(access.type) and access.type != STRING):
        return "row"
    return "item" if name == "value" and isinstance(items, core.Subscript) else name
