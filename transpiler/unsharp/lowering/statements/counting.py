"""A counting `for` as a loop over `range`, `enumerate`, `reversed` or the sequence itself."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.effects import Footprint
from unsharp.core.spelling import singular
from unsharp.flow import counters
from unsharp.flow.captures import Captures, is_stored_to
from unsharp.flow.counters import Counter
from unsharp.flow.effects import Effects
from unsharp.lowering import variables
from unsharp.lowering.context import Context
from unsharp.lowering.statements import jumps
from unsharp.model import bound
from unsharp.model.types import CHAR, STRING, ArrayType, is_named
from unsharp.tree import Node, clone, replace_children, walk

_LIST = "System.Collections.Generic.List"


def as_range_loop(ctx: Context, loop: bound.For) -> list[core.Stmt] | None:
    counter = counters.counter_of(ctx.program, loop)
    index = counter and variables.plain_name(ctx, counter.variable)
    if not counter or not index:
        return None
    limit, stride = ctx.value(counter.limit), ctx.value(counter.stride)
    if effects.writes(limit, stride):
        return None
    before = ctx.statements(*counter.preparation)
    start = ctx.value(counter.start)
    if counter.variable.type == CHAR:
        start = build.call("ord", start)
    with jumps.in_loop(ctx):
        result = core.For(_range(counter, start, limit, stride), index, ctx.statements(loop.body))
    if counter.variable.type == CHAR:
        result.source = build.call("map", build.known("chr"), result.source)
    if not any(
        isinstance(s, bound.Declare) and s.variable is counter.variable for s in loop.initializers
    ):
        return [*before, result]
    if not effects.mentions(index.variable, *result.body):
        result.target = build.temporary("_")
        return [*before, result]
    _take_items(ctx, loop, counter, result, index)
    is_named_still = effects.mentions(index.variable, result.target)
    return [*before, *([core.Declare(index)] if is_named_still else []), result]


def _range(counter: Counter, start: core.Expr, limit: core.Expr, stride: core.Expr) -> core.Expr:
    direction = 1 if counter.is_rising else -1
    stop = build.offset(limit, direction if counter.includes_limit else 0)
    is_unit = build.is_constant(stride, 1)
    if counter.is_rising:
        arguments = [start, stop] if is_unit else [start, stop, stride]
        return build.call("range", *arguments[is_unit and build.is_constant(start, 0) :])
    is_one_below = isinstance(start, core.Binary) and start.operator == "-"
    if is_unit and counter.limit.constant is not None and counter.includes_limit and is_one_below:
        bounds = [limit] if counter.limit.constant else []
        return build.call("reversed", build.call("range", *bounds, build.offset(start, 1)))
    if isinstance(stride, core.Constant) and isinstance(stride.value, int):
        return build.call("range", start, stop, build.constant(-stride.value))
    return build.call("range", start, stop, core.Unary("-", stride))


def _take_items(
    ctx: Context, loop: bound.For, counter: Counter, result: core.For, index: core.Name
) -> None:
    """Where the loop visits each item of a sequence that stays as it is, loop over those."""
    is_reversed = build.is_call(result.source, "reversed")
    match (
        result.source.arguments[0]
        if isinstance(result.source, core.Call) and is_reversed
        else result.source
    ):
        case core.Call(core.Global("range"), [core.Call(core.Global("len"), [items])]):
            pass
        case _:
            return
    reads = [found for found in walk(*result.body) if _is_item(found, items, index)]
    if not reads or not effects.is_trivial(items) or not _items_stay(ctx, loop, counter):
        return
    needs_index = effects.mentions(index.variable, *result.body) > len(reads)
    if needs_index and (is_reversed or _indexes_others(result.body, reads, index)):
        return
    item = _named_item(result.body, reads) or build.temporary(_item_name(items))

    def put_item(found: Node) -> Node:
        return clone(item) if found in reads else replace_children(found, put_item)

    result.body = [replace_children(statement, put_item) for statement in result.body]
    if needs_index:
        result.source = build.call("enumerate", items)
        result.target = build.display("tuple", index, item)
    else:
        result.source = build.call("reversed", items) if is_reversed else items
        result.target = item


def _is_item(found: Node, items: core.Expr, index: core.Name) -> bool:
    match found:
        case core.Subscript(value, core.Name(variable)) if variable is index.variable:
            return _is_same(value, items)
    return False


def _is_same(first: core.Expr, second: core.Expr) -> bool:
    match first, second:
        case core.Name(), core.Name():
            return first.variable is second.variable
        case core.Attribute(), core.Attribute():
            return first.name == second.name and _is_same(first.value, second.value)
    return False


def _indexes_others(body: list[core.Stmt], reads: list[Node], index: core.Name) -> bool:
    """Beside `b[i]` or `a[i + 1]`, `a[i]` reads better than a name."""
    return any(
        isinstance(found, core.Subscript)
        and found not in reads
        and index.variable in Footprint(found.index).read
        for found in walk(*body)
    )


def _items_stay(ctx: Context, loop: bound.For, counter: Counter) -> bool:
    if counter.variable in ctx.fact(Captures).captured:
        return False
    for found in walk(loop.body):
        match found:
            case bound.ArrayElement(receiver, [position]):
                pass
            case bound.PropertyAccess(bound.Expr() as receiver, _, _, [bound.Argument(position)]):
                pass
            case _:
                continue
        if not counters.names(position, counter.variable):
            continue
        type_ = receiver.type
        if not (isinstance(type_, ArrayType) or type_ == STRING or is_named(type_, _LIST)):
            return False
        if is_stored_to(ctx.program, found):
            return False
        if type_ != STRING and _may_replace(ctx, loop, found, receiver):
            return False
    return True


def _may_replace(ctx: Context, loop: bound.For, item: bound.Expr, items: bound.Expr) -> bool:
    changes = ctx.fact(Effects).may_change
    return changes([loop.body], item) or changes([loop.body], items)


def _named_item(body: list[core.Stmt], reads: list[Node]) -> core.Name | None:
    """Take away an opening `item = items[i]`, and give its variable."""
    match body:
        case [core.Declare(declared), core.Assign([core.Name() as item], value) as first, *rest]:
            is_plain = declared.variable is item.variable and value in reads and not first.trivia
            assigned = (t for found in walk(*rest) for t in effects.targets_of(found))
            if is_plain and not any(_is_same(target, item) for target in assigned):
                body[:2] = [core.Declare(declared)]
                return item
    return None


def _item_name(items: core.Expr) -> str:
    if items.type == STRING:
        return "char"
    return singular(items.variable.name if isinstance(items, core.Name) else build.name_for(items))
