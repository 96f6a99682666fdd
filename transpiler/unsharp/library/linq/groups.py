"""Grouping, joining and the set operators: whatever tells keys apart."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import library_name
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.values.sources import element_of
from unsharp.library.collections import operands
from unsharp.library.linq import tallies
from unsharp.library.linq.projections import chained
from unsharp.library.linq.sources import (
    EQUALITY,
    KEY,
    KEY_EQUALITY,
    can_run_ahead,
    deferred,
    loop_over,
    overloads,
    source_of,
    take_comparer,
    with_comparer,
)
from unsharp.library.linq.tables import GROUPING, LINQ, LOOKUP
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import containers, defaults, equality
from unsharp.lowering.values.comprehensions import Loop, collected, item_name
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.tree import clone

_ELEMENT = f"{KEY}, Func<T, TElement> elementSelector"
_FIRST = "IEnumerable<T> first"

LOOKUP.add("int Count { get; }", "len({self})")
LOOKUP.add("IEnumerable<TElement> this[TKey key] { get; }", "{self}[{key}]")
LOOKUP.add("bool Contains(TKey key)", "{key} in {self}")


@GROUPING.rule("TKey Key { get; }")
def _key(call: LibraryCall) -> core.Expr:
    key = tallies.part_of_tally(call, 0, "key")
    return key or core.Attribute(call.value("self"), "key", Effect.NONE)


def _calling(function: str, *arguments: core.Expr, **options: core.Expr | None) -> core.Expr:
    keywords = [core.Keyword(name, value) for name, value in options.items() if value is not None]
    given = [*arguments, *(keyword.value for keyword in keywords)]
    callbacks = [effects.of_calling(value) for value in given if effects.is_function(value)]
    return build.call(function, *arguments, *keywords, effect=max([Effect.READS, *callbacks]))


def _grouped(call: LibraryCall, function: str = "group_by") -> core.Expr:
    items, key = source_of(call).items, call.value("keySelector")
    element = call.value("elementSelector") if "elementSelector" in call else None
    items = items if element else containers.copied(call.ctx, items, call.type_argument("T"))
    comparer = take_comparer(call, call.type_argument("TKey"))
    return _calling(function, items, key, value=element, comparer=comparer)


def _counter(call: LibraryCall) -> core.Expr:
    keys = loop_over(call).select(call.value("keySelector")).items()
    return py("Counter({keys}).items()", keys=keys)


def _each_group(call: LibraryCall) -> tuple[Loop, core.Expr]:
    loop = Loop(_grouped(call), name="group")
    return loop, core.Attribute(loop.share(), "key", Effect.NONE)


@deferred(
    *overloads(
        "IEnumerable<IGrouping<TKey, T>> GroupBy<T, TKey>", *with_comparer(KEY_EQUALITY, KEY)
    ),
    *overloads(
        "IEnumerable<IGrouping<TKey, TElement>> GroupBy<T, TKey, TElement>",
        *with_comparer(KEY_EQUALITY, _ELEMENT),
    ),
    *overloads(
        "IEnumerable<TResult> GroupBy<T, TKey, TResult>",
        *with_comparer(KEY_EQUALITY, f"{KEY}, Func<TKey, IEnumerable<T>, TResult> resultSelector"),
    ),
    *overloads(
        "IEnumerable<TResult> GroupBy<T, TKey, TElement, TResult>",
        *with_comparer(
            KEY_EQUALITY, f"{_ELEMENT}, Func<TKey, IEnumerable<TElement>, TResult> resultSelector"
        ),
    ),
)
def _group_by(call: LibraryCall) -> core.Expr:
    if tallies.is_tally(call):
        return _counter(call)
    if "resultSelector" not in call:
        return _grouped(call)
    loop, key = _each_group(call)
    return loop.combine(call.value("resultSelector"), key, loop.share()).items()


@LINQ.rule(
    *overloads("ILookup<TKey, T> ToLookup<T, TKey>", *with_comparer(KEY_EQUALITY, KEY)),
    *overloads(
        "ILookup<TKey, TElement> ToLookup<T, TKey, TElement>",
        *with_comparer(KEY_EQUALITY, _ELEMENT),
    ),
)
def _to_lookup(call: LibraryCall) -> core.Expr:
    return _grouped(call, "Lookup")


_OPTIONAL = "IEqualityComparer<TKey> keyComparer = null"


def _rename_comparer(call: LibraryCall) -> None:
    call.arguments["comparer"] = call.arguments.pop("keyComparer")


@deferred(
    *overloads("IEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>", f"{KEY}, {_OPTIONAL}")
)
def _count_by(call: LibraryCall) -> core.Expr:
    return interface.as_pairs(call.ctx, _counts(call))


def _counts(call: LibraryCall) -> core.Expr:
    _rename_comparer(call)
    is_plain = bound.is_null(call.arguments["comparer"])
    if is_plain and equality.is_native(call.ctx, call.type_argument("TKey")):
        return _counter(call)
    loop, key = _each_group(call)
    return loop.giving(build.display("tuple", key, build.call("len", loop.share()))).items()


@deferred(
    *overloads(
        "IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<T, TKey, TAccumulate>",
        f"{KEY}, TAccumulate seed, Func<TAccumulate, T, TAccumulate> func, {_OPTIONAL}",
    )
)
def _aggregate_by(call: LibraryCall) -> core.Expr:
    _rename_comparer(call)
    template = "((group.key, reduce({func}, group, {seed})) for group in {groups})"
    totals = py(template, groups=_grouped(call), seed=call.value("seed"), func=call.value("func"))
    return interface.as_pairs(call.ctx, totals)


def _join_overloads(name: str, result: str) -> list[str]:
    parameters = (
        "IEnumerable<TInner> inner, Func<T, TKey> outerKeySelector,"
        f" Func<TInner, TKey> innerKeySelector, Func<T, {result}, TResult> resultSelector"
    )
    return overloads(
        f"IEnumerable<TResult> {name}<T, TInner, TKey, TResult>",
        *with_comparer(KEY_EQUALITY, parameters),
        source="IEnumerable<T> outer",
    )


@deferred(
    *_join_overloads("Join", "TInner"),
    *_join_overloads("LeftJoin", "TInner"),
    *_join_overloads("GroupJoin", "IEnumerable<TInner>"),
)
def _join(call: LibraryCall) -> core.Expr:
    loop = loop_over(call, "outer")
    key = loop.apply(call.value("outerKeySelector"))
    outer, matches = loop.share(), _matches(call, loop, key)
    if call.member.name == "GroupJoin":
        inner = loop.enter(build.display("list", collected(matches)), "matches")
    elif call.member.name == "LeftJoin":
        missing = defaults.default_value(call.ctx, call.type_argument("TInner"))
        inner = loop.enter(py("{found} or [{missing}]", found=collected(matches), missing=missing))
    else:
        return loop.combine(call.value("resultSelector"), outer, loop.descend(matches)).items()
    return loop.combine(call.value("resultSelector"), outer, inner).items()


@deferred(*_join_overloads("RightJoin", "TInner")[:1])
def _right_join(call: LibraryCall) -> str:
    source_of(call, "outer")
    source_of(call, "inner")
    operands.bind_default(call, call.type_argument("T"))
    return (
        "lookup = Lookup({outer}, {outerKeySelector})\n"
        "({resultSelector}(left, right) for right in {inner} for key in [{innerKeySelector}(right)]"
        " for left in (key is not None and lookup[key]) or [{default}])"
    )


def _matches(call: LibraryCall, loop: Loop, key: core.Expr) -> core.Expr:
    """The inner items that have the key. A null key matches nothing."""
    inner, selector = source_of(call, "inner"), call.value("innerKeySelector")
    comparer = take_comparer(call, call.type_argument("TKey"))
    may_be_null = _may_give_null(call, "innerKeySelector")
    is_plain = comparer is None and not may_be_null and not effects.writes(key)
    if is_plain and inner.is_sized and effects.is_trivial(inner.items) and can_run_ahead(call):
        search = Loop(inner.items)
        return search.keep(build.compare(key, "==", search.apply(loop.prepare(selector)))).items()
    items = inner.items
    if may_be_null:
        selector = loop.prepare(selector)
        present = Loop(items)
        items = present.keep(build.is_not_none(present.apply(clone(selector)))).items()
    lookup = _calling("Lookup", items, selector, comparer=comparer)
    return core.Subscript(build.hold(lookup, "lookup", loop.statements), key)


def _may_give_null(call: LibraryCall, name: str) -> bool:
    key = element_of(call.arguments[name], call.type_argument("TKey"))
    return call.ctx.fact(Nullness).may_be_null(key)


def _set_overloads(name: str, second_of_keyed: str) -> list[str]:
    plain = with_comparer(EQUALITY, "IEnumerable<T> second")
    keyed = with_comparer(KEY_EQUALITY, f"IEnumerable<{second_of_keyed}> second, {KEY}")
    return [
        *overloads(f"IEnumerable<T> {name}<T>", *plain, source=_FIRST),
        *overloads(f"IEnumerable<T> {name}By<T, TKey>", *keyed, source=_FIRST),
    ]


def _options(call: LibraryCall) -> dict[str, core.Expr | None]:
    key = call.value("keySelector") if "keySelector" in call else None
    return {"key": key, "comparer": take_comparer(call, call.type_argument("TKey" if key else "T"))}


def _distinct_items(call: LibraryCall, items: core.Expr) -> core.Expr:
    options = _options(call)
    if not any(options.values()) and can_run_ahead(call):
        return build.call("dict.fromkeys", items)
    return _calling("distinct", items, **options)


@deferred(
    *overloads("IEnumerable<T> Distinct<T>", "", EQUALITY),
    *overloads("IEnumerable<T> DistinctBy<T, TKey>", *with_comparer(KEY_EQUALITY, KEY)),
)
def _distinct(call: LibraryCall) -> core.Expr:
    return _distinct_items(call, source_of(call).items)


@deferred(*_set_overloads("Union", "T"))
def _union(call: LibraryCall) -> core.Expr:
    both = chained(source_of(call, "first").items, source_of(call, "second").items)
    return _distinct_items(call, both)


@deferred(*_set_overloads("Except", "TKey"), *_set_overloads("Intersect", "TKey"))
def _except_or_intersect(call: LibraryCall) -> core.Expr:
    first, second = source_of(call, "first").items, source_of(call, "second").items
    options = _options(call)
    is_except = call.member.name.startswith("Except")
    if any(options.values()) or not can_run_ahead(call):
        options["without" if is_except else "within"] = second
        return _calling("distinct", first, **options)
    unique = first if _is_plain_set(call, "first") else build.call("dict.fromkeys", first)
    loop = Loop(unique, name=item_name(first))
    parts = second.items if isinstance(second, core.Display) else [second]
    is_searchable = isinstance(second, core.Display) or _is_plain_set(call, "second")
    if not (is_searchable and all(map(effects.is_trivial, parts))):
        second = loop.hold(collected(second, "set"), "excluded" if is_except else "wanted")
    return loop.keep(build.compare(loop.share(), "not in" if is_except else "in", second)).items()


def _is_plain_set(call: LibraryCall, name: str) -> bool:
    is_set = library_name(call.type_of(name)) == "HashSet"
    return (
        is_set
        and not call.ctx.fact(_has_comparers)
        and interface.is_undisturbed(call.ctx, call.node)
    )


def _has_comparers(program: Program) -> bool:
    return any(argument.parameter.name == "comparer" for argument in program.nodes(bound.Argument))
