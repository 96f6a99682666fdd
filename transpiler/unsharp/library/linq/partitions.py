"""Parts of a sequence: slices of a list, or else itertools."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.laziness import is_query
from unsharp.library.linq import skipping
from unsharp.library.linq.sources import (
    PREDICATE,
    Source,
    can_run_ahead,
    count_text,
    deferred,
    overloads,
    source_of,
    takes_index,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, ready
from unsharp.lowering.values.comprehensions import collected
from unsharp.model import types


def _can_slice(call: LibraryCall, source: Source) -> bool:
    """A slice is a copy, which does not follow later changes."""
    is_fixed = source.is_own or source.items.type == types.STRING
    is_fixed = is_fixed or build.is_call(source.items, "range")
    return source.is_indexed and (is_fixed or interface.is_undisturbed(call.ctx, call.node))


@deferred(*overloads("IEnumerable<T> Skip<T>", "int count"))
def _skip(call: LibraryCall) -> core.Expr | str:
    selectors = skipping.take_selectors(call, skipping.can_skip)
    return skipping.selected(call, call.fill(_without_first(call)), selectors)


def _without_first(call: LibraryCall) -> str:
    count = count_text(call)
    if _can_slice(call, source_of(call)):
        return f"{{source}}[{count}:]"
    return f"islice({{source}}, {count}, None)"


@deferred(*overloads("IEnumerable<T> Take<T>", "int count"))
def _take(call: LibraryCall) -> str:
    count, source = count_text(call), source_of(call)
    earlier = call.argument("source")
    match source.items if is_query(earlier) and earlier.method.name == "Skip" else None:
        case core.Subscript(whole, core.Slice(core.Expr() as start, None, None)):
            _split_source(call, whole, start)
            return f"{{source}}[{{start}}:{{start}} + {count}]"
        case core.Call(core.Global("islice"), [whole, start, core.Constant(None)]):
            _split_source(call, whole, start)
            return f"islice({{source}}, {{start}}, {{start}} + {count})"
    return f"{{source}}[:{count}]" if _can_slice(call, source) else f"islice({{source}}, {count})"


def _split_source(call: LibraryCall, whole: core.Expr, start: core.Expr) -> None:
    """Take the `Skip` before a `Take` apart, so that the two make one slice."""
    count = call.arguments.pop("count")
    call.bind("source", whole)
    call.arguments |= {"start": ready(start, types.INT), "count": count}


@deferred(*overloads("IEnumerable<T> Take<T>", "Range range"))
def _take_range(call: LibraryCall) -> core.Expr:
    selectors = skipping.take_selectors(call, skipping.is_counted)
    items = interface.clipped(call.ctx, _listed(source_of(call)), call.arguments["range"])
    return skipping.selected(call, items, selectors)


def _listed(source: Source) -> core.Expr:
    return source.items if source.is_indexed else collected(source.items)


@deferred(*overloads("IEnumerable<T> TakeLast<T>", "int count"))
def _take_last(call: LibraryCall) -> core.Expr:
    selectors = skipping.take_selectors(call, skipping.is_counted)
    return skipping.selected(call, call.fill(_last_ones(call)), selectors)


def _last_ones(call: LibraryCall) -> str:
    source = source_of(call)
    if source.is_indexed and not _can_slice(call, source):
        return "islice({source}, max(len({source}) - {count}, 0), None)"
    call.bind("source", _listed(source))
    if (call.constant("count") or 0) > 0:
        return "{source}[-{count}:]"
    return "{source}[max(len({source}) - {count}, 0):]"


@deferred(*overloads("IEnumerable<T> SkipLast<T>", "int count"))
def _skip_last(call: LibraryCall) -> core.Expr:
    selectors = skipping.take_selectors(call, skipping.is_counted)
    return skipping.selected(call, call.fill(_without_last(call)), selectors)


def _without_last(call: LibraryCall) -> str:
    source = source_of(call)
    if not _can_slice(call, source):
        if source.is_indexed:
            return "islice({source}, max(len({source}) - {count}, 0))"
        if not can_run_ahead(call):
            return "skip_last({source}, {count})"
    call.bind("source", _listed(source))
    if (call.constant("count") or 0) > 0:
        return "{source}[:-{count}]"
    return "{source}[:max(len({source}) - {count}, 0)]"


@deferred(
    *overloads("IEnumerable<T> TakeWhile<T>", PREDICATE, "Func<T, int, bool> predicate"),
    *overloads("IEnumerable<T> SkipWhile<T>", PREDICATE, "Func<T, int, bool> predicate"),
)
def _while(call: LibraryCall) -> str:
    source_of(call)
    function = "takewhile" if call.member.name == "TakeWhile" else "dropwhile"
    if not takes_index(call, "predicate"):
        return f"{function}({{predicate}}, {{source}})"
    test = "lambda pair: {predicate}(pair[1], pair[0])"
    return f"(item for _, item in {function}({test}, enumerate({{source}})))"


@deferred(*overloads("IEnumerable<T[]> Chunk<T>", "int size"))
def _chunk(call: LibraryCall) -> str:
    source_of(call)
    return "chunks({source}, {size})"


@deferred(
    *overloads("IEnumerable<T> Reverse<T>"),
    *overloads("IEnumerable<T> Reverse<T>", source="T[] source"),
)
def _reverse(call: LibraryCall) -> core.Expr:
    source = source_of(call)
    is_calm = interface.is_undisturbed(call.ctx, call.node)
    match source.items:
        case core.Call(core.Global("reversed"), [inner]) if is_calm:
            return inner
    is_view = is_calm and not source.is_own and source.items.type != types.STRING
    if source.is_indexed and (is_view or build.is_call(source.items, "range")):
        return build.call("reversed", source.items)
    return py("{items}[::-1]", items=_listed(source))


@deferred(*overloads("IEnumerable<T> Shuffle<T>"))
def _shuffle(call: LibraryCall) -> str:
    call.bind("source", _listed(source_of(call)))
    return "random.sample({source}, len({source}))"
