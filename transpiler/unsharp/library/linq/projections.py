"""Filtering and projecting, as comprehensions; and sequences made from nothing or from several."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import item_type
from unsharp.flow.proofs.ranges import Ranges
from unsharp.library.collections import operands
from unsharp.library.collections.operands import OUT_OF_RANGE, is_checked
from unsharp.library.linq.sources import (
    PREDICATE,
    can_run_ahead,
    declare_deferred,
    deferred,
    loop_over,
    overloads,
    source_item,
    source_of,
    takes_index,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, ready
from unsharp.lowering.values import type_tests
from unsharp.lowering.values.comprehensions import Loop, collected
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind
from unsharp.model.enum_calls import untyped_enum
from unsharp.tree import clone

_UNTYPED = "IEnumerable source"
_FIRST = "IEnumerable<T> first"
_RESULT = "Func<T, TCollection, TResult> resultSelector"


def _index(call: LibraryCall, loop: Loop, function: str) -> list[core.Expr]:
    return [loop.number()] if takes_index(call, function) else []


@deferred(*overloads("IEnumerable<T> Where<T>", PREDICATE, "Func<T, int, bool> predicate"))
def _where(call: LibraryCall) -> core.Expr:
    loop = loop_over(call)
    index = _index(call, loop, "predicate")
    return loop.where(call.value("predicate"), *index).items()


@deferred(
    *overloads(
        "IEnumerable<TResult> Select<T, TResult>",
        "Func<T, TResult> selector",
        "Func<T, int, TResult> selector",
    )
)
def _select(call: LibraryCall) -> core.Expr:
    loop = loop_over(call)
    index = _index(call, loop, "selector")
    return loop.select(call.value("selector"), *index).items()


@deferred(
    *overloads(
        "IEnumerable<TResult> SelectMany<T, TResult>",
        "Func<T, IEnumerable<TResult>> selector",
        "Func<T, int, IEnumerable<TResult>> selector",
    ),
    *overloads(
        "IEnumerable<TResult> SelectMany<T, TCollection, TResult>",
        f"Func<T, IEnumerable<TCollection>> collectionSelector, {_RESULT}",
        f"Func<T, int, IEnumerable<TCollection>> collectionSelector, {_RESULT}",
    ),
)
def _select_many(call: LibraryCall) -> core.Expr:
    name = "selector" if "selector" in call else "collectionSelector"
    loop = loop_over(call)
    index = _index(call, loop, name)
    if "resultSelector" not in call:
        inner = loop.apply(call.value(name), *index, is_last_use=True, is_iterated=True)
        return loop.giving(loop.descend(inner)).items()
    inner = loop.apply(call.value(name), *index, is_iterated=True)
    outer = loop.share()
    return loop.combine(call.value("resultSelector"), outer, loop.descend(inner)).items()


@deferred(*overloads("IEnumerable<TResult> Cast<TResult>", source=_UNTYPED))
def _cast(call: LibraryCall) -> core.Expr:
    given, wanted = source_item(call), item_type(call.node.type)
    if wanted in (given, untyped_enum(interface.underlying(call.argument("source")))):
        return source_of(call).items
    loop = loop_over(call)
    item: bound.Expr = ready(loop.share(), given)
    if types.is_value_type(given):
        item = bound.Convert(item, ConversionKind.BOX, True, type=types.OBJECT, span=call.node.span)
    if wanted != types.OBJECT:
        kind = ConversionKind.UNBOX if types.is_value_type(wanted) else ConversionKind.DOWNCAST
        item = bound.Convert(item, kind, True, type=wanted, span=call.node.span)
    return loop.giving(call.ctx.value(item)).items()


@deferred(*overloads("IEnumerable<TResult> OfType<TResult>", source=_UNTYPED))
def _of_type(call: LibraryCall) -> core.Expr:
    given, wanted = source_item(call), types.without_nullable(item_type(call.node.type))
    loop = loop_over(call)
    loop.keep(type_tests.is_instance(call.ctx, loop.share(), given, wanted))
    return loop.giving(type_tests.narrowed(call.ctx, loop.share(), given, wanted)).items()


declare_deferred(overloads("IEnumerable<T> AsEnumerable<T>"), lambda call: source_of(call).items)
declare_deferred(["static IEnumerable<T> Empty<T>()"], "[]")


@deferred(*overloads("IEnumerable<(int Index, T Item)> Index<T>"))
def _numbered(call: LibraryCall) -> core.Expr:
    return build.call("enumerate", source_of(call).items)


@deferred("static IEnumerable<int> Range(int start, int count)")
def _range(call: LibraryCall) -> core.Expr | str:
    count, start = operands.count(call), call.constant("start")
    greatest = sum(call.ctx.fact(Ranges).of(value)[1] for value in call.arguments.values())
    if greatest > 2**31 and is_checked(call, OUT_OF_RANGE):
        count = "checked_count({count}, most=INT32_MAX - {start} + 1)"
    if start == 0:
        return f"range({count})"
    if count == "{count}" and (stop := _stop_of(call.value("start"), call.value("count"))):
        return build.call("range", call.value("start"), stop, effect=core.Effect.NONE)
    if start is not None:
        return f"range({{start}}, {count} + {start})"
    return f"range({{start}}, {{start}} + {count})"


def _stop_of(start: core.Expr, count: core.Expr) -> core.Expr | None:
    """`last + 1` for the count `last - start + 1`."""
    match count:
        case core.Binary(inner, "+" | "-" as operator, core.Constant(int(amount))):
            stop = _stop_of(start, inner)
            return stop and build.offset(stop, amount if operator == "+" else -amount)
        case core.Binary(stop, "-", first) if effects.same(first, start):
            return None if effects.writes(start, stop) else stop
    return None


@deferred("static IEnumerable<T> Repeat<T>(T element, int count)")
def _repeat(call: LibraryCall) -> str:
    operands.keep(call, "element")
    return f"repeat({{element}}, {operands.count(call)})"


declare_deferred(
    ["static IEnumerable<T> InfiniteSequence<T>(T start, T step)"],
    "itertools.count({start}, {step})",
)


@deferred("static IEnumerable<T> Sequence<T>(T start, T endInclusive, T step)")
def _sequence(call: LibraryCall) -> core.Expr | str:
    step = call.constant("step")
    if type(step) is not int or step == 0:
        what = "Sequence with a step that is not a whole constant"
        return interface.untranslated(call.ctx, call.node.span, what)
    stop = build.offset(call.value("endInclusive"), 1 if step > 0 else -1)
    call.bind("endInclusive", stop)
    return "range({start}, {endInclusive}, {step})"


def chained(*parts: core.Expr) -> core.Expr:
    """One `chain` of the parts, some of which may be chains."""
    flat = [
        inner
        for part in parts
        for inner in (part.arguments if _is_chain(part) and isinstance(part, core.Call) else [part])
    ]
    return build.call("chain", *flat)


def _is_chain(items: core.Expr) -> bool:
    return build.is_call(items, "chain")


@deferred(*overloads("IEnumerable<T> Concat<T>", "IEnumerable<T> second", source=_FIRST))
def _concat(call: LibraryCall) -> core.Expr:
    return chained(source_of(call, "first").items, source_of(call, "second").items)


@deferred(*overloads("IEnumerable<T> Append<T>", "T element"))
def _append(call: LibraryCall) -> core.Expr:
    items = source_of(call).items
    operands.keep(call, "element")
    return chained(items, build.display("list", call.value("element")))


@deferred(*overloads("IEnumerable<T> Prepend<T>", "T element"))
def _prepend(call: LibraryCall) -> str:
    source_of(call)
    operands.keep(call, "element")
    return "chain([{element}], {source})"


@deferred(*overloads("IEnumerable<T> DefaultIfEmpty<T>", "", "T defaultValue"))
def _default_if_empty(call: LibraryCall) -> str:
    default = "{defaultValue}" if "defaultValue" in call else "{default}"
    if "defaultValue" not in call:
        operands.bind_default(call, item_type(call.node.type))
    if source_of(call).is_sized:
        return f"{{source}} or [{default}]"
    if can_run_ahead(call):
        call.bind("source", collected(call.value("source")))
        return f"{{source}} or [{default}]"
    return f"rest = iter({{source}})\nchain([next(rest, {default})], rest)"


@deferred(
    *overloads(
        "IEnumerable<(T First, TSecond Second)> Zip<T, TSecond>",
        "IEnumerable<TSecond> second",
        source=_FIRST,
    ),
    *overloads(
        "IEnumerable<(T First, TSecond Second, TThird Third)> Zip<T, TSecond, TThird>",
        "IEnumerable<TSecond> second, IEnumerable<TThird> third",
        source=_FIRST,
    ),
    *overloads(
        "IEnumerable<TResult> Zip<T, TSecond, TResult>",
        "IEnumerable<TSecond> second, Func<T, TSecond, TResult> resultSelector",
        source=_FIRST,
    ),
)
def _zip(call: LibraryCall) -> core.Expr:
    sources = [source_of(call, name).items for name in ("first", "second", "third") if name in call]
    zipped = build.call("zip", *sources, core.Keyword("strict", build.constant(False)))
    if "resultSelector" not in call:
        return zipped
    loop = Loop(zipped)
    pair = [build.temporary("left"), build.temporary("right")]
    loop.clauses[0].target = build.display("tuple", *pair)
    return loop.combine(call.value("resultSelector"), *map(clone, pair)).items()
