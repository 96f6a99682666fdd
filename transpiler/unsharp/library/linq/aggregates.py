"""The methods that reduce a sequence to one value: `sum`, `any`, `all`, `min`, `max`, `reduce`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import Kind, collection_kind, is_sized
from unsharp.flow.collections.laziness import is_query
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.values.sources import element_of
from unsharp.library.collections.operands import is_checked, may_be_empty
from unsharp.library.linq import skipping, sorting, tallies
from unsharp.library.linq.sources import (
    EQUALITY,
    KEY,
    PREDICATE,
    Source,
    is_from_keys,
    loop_over,
    matching,
    overloads,
    rebound,
    selected,
    source_of,
    with_comparer,
)
from unsharp.library.linq.tables import LINQ
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import equality, literals, ordering
from unsharp.lowering.values.comprehensions import Loop, collected, is_list
from unsharp.model import bound, types
from unsharp.model.conventions import membership_test_of
from unsharp.model.program import Program
from unsharp.model.types import Type, find_supertype, own_type

_NUMBERS = {"int": "double", "long": "double", "float": "float", "double": "double"}
_NUMBERS["decimal"] = "decimal"


def _is_collection(call: LibraryCall) -> bool:
    return "predicate" not in call and is_sized(interface.underlying(call.arguments["source"]).type)


@LINQ.rule(
    *overloads("int Count<T>", "", PREDICATE), *overloads("long LongCount<T>", "", PREDICATE)
)
def _count(call: LibraryCall) -> core.Expr:
    if size := tallies.part_of_tally(call, 1, "count"):
        return size
    if _is_collection(call):
        return interface.length(call.ctx, call.arguments["source"])
    source = matching(call)
    if source.is_sized:
        is_distinct = is_from_keys(source.items)
        return build.call("len", collected(source.items, "set") if is_distinct else source.items)
    loop = Loop(source.items)
    if effects.writes(loop.element):
        loop.share()
    return loop.giving(build.constant(1)).into("sum")


@LINQ.rule(*overloads("bool Any<T>", "", PREDICATE))
def _any(call: LibraryCall) -> core.Expr:
    if "predicate" in call:
        return loop_over(call).select(call.value("predicate")).into("any")
    skipping.take_selectors(call, skipping.is_counted)
    if _is_collection(call):
        return _is_positive(call, _count(call))
    source = source_of(call)
    if source.is_sized:
        return _is_positive(call, build.call("len", source.items))
    loop = Loop(source.items)
    if effects.writes(loop.element):
        loop.share()
    conditions = loop.clauses[-1].conditions
    return loop.giving(conditions.pop() if conditions else build.constant(True)).into("any")


def _is_positive(call: LibraryCall, size: core.Expr) -> core.Expr:
    return interface.truth(call.ctx, call.node, build.compare(size, ">", build.constant(0)))


@LINQ.rule(*overloads("bool All<T>", PREDICATE))
def _all(call: LibraryCall) -> core.Expr:
    return loop_over(call).select(call.value("predicate")).into("all")


@LINQ.rule(*overloads("bool Contains<T>", *with_comparer(EQUALITY, "T value")))
def _contains(call: LibraryCall) -> str:
    source_of(call)
    is_set = collection_kind(call.type_of("source")) is Kind.SET
    if "comparer" not in call and (
        is_set or equality.can_search(call.ctx, call.type_argument("T"))
    ):
        is_hidden = collection_kind(call.type_of("source")) is Kind.SEQUENCE
        if is_hidden and call.ctx.fact(_has_own_membership):
            return "{value} in iter({source})"
        return "{value} in {source}"
    return f"any({_equality(call)}(item, {{value}}) for item in {{source}})"


def _has_own_membership(program: Program) -> bool:
    """Whether `in` may ask a `Contains` of the input that LINQ would not."""
    return not program.entry_point and any(
        membership_test_of(definition)
        and collection_kind(own_type(definition)) is Kind.SEQUENCE
        and not find_supertype(own_type(definition), "System.Collections.Generic.ICollection")
        for definition in program.types
    )


def _equality(call: LibraryCall) -> str:
    """The template of the function that tests two items."""
    if "comparer" in call and not equality.is_default_comparer(call.arguments["comparer"]):
        may_be_null = call.ctx.fact(Nullness).may_be_null(call.argument("comparer"))
        return "({comparer} or DEFAULT_EQUALITY).equals" if may_be_null else "{comparer}.equals"
    return "equals"


@LINQ.rule(
    *overloads(
        "bool SequenceEqual<T>",
        *with_comparer(EQUALITY, "IEnumerable<T> second"),
        source="IEnumerable<T> first",
    )
)
def sequence_equal(call: LibraryCall, names: tuple[str, str] = ("first", "second")) -> str:
    sides = [source_of(call, name).items for name in names]
    are_texts = all(map(_is_text, sides))
    for name, items in zip(names, sides, strict=True):
        call.bind(name, items if are_texts or is_list(items) else collected(items))
    left, right = (f"{{{name}}}" for name in names)
    if "comparer" not in call and equality.can_search(call.ctx, call.type_argument("T")):
        return f"{left} == {right}"
    return f"len({left}) == len({right}) and all(map({_equality(call)}, {left}, {right}))"


def _is_text(items: core.Expr) -> bool:
    if isinstance(items, core.Subscript) and isinstance(items.index, core.Slice):
        return _is_text(items.value)
    return items.type is not None and collection_kind(items.type) is Kind.TEXT


def _present(call: LibraryCall, source: Source) -> Source:
    loop = Loop(source.items)
    return rebound(call, loop.keep(build.is_not_none(loop.share())).items())


def _sum(call: LibraryCall) -> str:
    number, source = call.node.type, selected(call)
    if isinstance(number, types.NullableType):
        number = number.underlying
        _present(call, source)
    if number == types.DECIMAL:
        call.bind("zero", literals.literal(call.ctx, 0, number))
        return "sum({source}, {zero})"
    if types.is_floating(number):
        return "float32(float_sum({source}))" if number == types.FLOAT else "float_sum({source})"
    sums, bits = call.ctx.fact(Ranges).of_partial_sums(call.node), intervals.bits(number)
    fits = intervals.within(sums, intervals.limits(number))
    if fits or not is_checked(call, "System.OverflowException"):
        return "sum({source})"
    # A sum that only grows cannot come back into range.
    if sums[0] == 0:
        return f"checked_int{bits}(sum({{source}}))"
    return "checked_sum({source})" if bits == 32 else "checked_sum({source}, 64)"


def _average(call: LibraryCall, is_whole: bool) -> str:
    result, source = call.node.type, selected(call)
    mean = (
        "float32(average(%s))" if types.without_nullable(result) == types.FLOAT else "average(%s)"
    )
    if isinstance(result, types.NullableType):
        call.bind("source", collected(_present(call, source).items))
        return f"{mean % '{source}'} if {{source}} else None"
    if (is_whole or result == types.DECIMAL) and not may_be_empty(call, "source"):
        if source.is_sized and effects.is_trivial(source.items):
            return "sum({source}) / len({source})"
        if is_whole:
            return "statistics.fmean({source})"
    return mean % "{source}"


for _number, _mean in _NUMBERS.items():
    for _mark in ("", "?"):
        _items = f"IEnumerable<{_number}{_mark}> source"
        _selector = f"Func<T, {_number}{_mark}> selector"
        for _head, _rule in (
            (f"{_number}{_mark} Sum", _sum),
            (f"{_mean}{_mark} Average", partial(_average, is_whole=_number == "int")),
        ):
            LINQ.rule(*overloads(_head, source=_items), *overloads(f"{_head}<T>", _selector))(_rule)


def _is_null_when_empty(call: LibraryCall, item: Type) -> bool:
    if isinstance(item, types.TypeParameter):
        return any(map(types.can_be_null, call.ctx.fact(TypeArguments).of(item)))
    return types.can_be_null(item)


def is_dereferenced(call: LibraryCall) -> bool:
    """Whether a null result would fail at once, so that any other failure will do."""
    parent = call.ctx.program.parent(call.node)
    is_receiver = isinstance(parent, bound.FieldAccess | bound.PropertyAccess | bound.Call)
    is_reference = not isinstance(call.node.type, types.NullableType)
    return is_receiver and is_reference and not is_checked(call, "System.NullReferenceException")


def _extreme(call: LibraryCall) -> core.Expr:
    """`Min` and `Max` pass over nulls, and give null for no items if their type has it."""
    fallback = _take_fallback(call)
    result, source = call.node.type, selected(call)
    is_keyed = "keySelector" in call
    if isinstance(result, types.NullableType) and not is_keyed:
        source = _present(call, source)
        call.type_arguments = (result.underlying,)
    elif not is_keyed:
        call.type_arguments = (result,)
        if types.can_be_null(result) and _may_hold_null(call):
            source = _present(call, source)
    items, default = source.items, []
    if fallback:
        default = [core.Keyword("default", fallback)]
    elif _is_null_when_empty(call, result):
        if not is_dereferenced(call):
            default = [core.Keyword("default", build.constant(None))]
    elif may_be_empty(call, "source"):
        items = build.call("non_empty", items if source.is_sized else collected(items))
    loop = Loop(items, continues=False)
    key = sorting.key_function(loop, _rank(call, loop))
    function = call.member.name[:3].lower()
    found = build.call(function, loop.clauses[0].source, *ordering.sort_options(key), *default)
    return build.sequence(loop.statements, found)


def _take_fallback(call: LibraryCall) -> core.Expr | None:
    """The constant of a `DefaultIfEmpty` just before the call, which then reads past that."""
    padded, result = interface.underlying(call.arguments["source"]), call.node.type
    if not (is_query(padded) and padded.method.name == "DefaultIfEmpty"):
        return None
    items, *given = (argument.value for argument in padded.arguments)
    is_plain = len(call.arguments) == 1 and types.is_numeric(result)
    if not is_plain or any(value.constant is None for value in given):
        return None
    call.arguments["source"] = items
    return call.ctx.value(given[0] if given else bound.Default(type=result))


def _may_hold_null(call: LibraryCall) -> bool:
    """Whether a null could come before the other items."""
    if call.member.name != "Min":
        return False
    items = call.arguments["selector" if "selector" in call else "source"]
    return not call.ctx.fact(Nullness).is_never_null(element_of(items, call.node.type))


def _rank(call: LibraryCall, loop: Loop) -> core.Expr:
    """`MinBy` passes over null keys, which would otherwise come first."""
    if call.member.name != "MinBy" or not sorting.may_have_null_key(call):
        return sorting.key_of(call, loop).value
    key, type_ = loop.apply(call.value("keySelector")), call.type_argument("TKey")
    if "comparer" in call:
        rank = ordering.comparer_key(call.ctx, type_, call.arguments["comparer"])
        ranked = "{rank}({key})" if rank else "{key}"
        functions = {"rank": loop.prepare(rank)} if rank else {}
        return py(f"(True,) if {{key}} is None else (False, {ranked})", key=key, **functions)
    if isinstance(type_, types.NullableType):
        return py("({key} is None, {key})", key=key)

    def pair(held: Callable[[], core.Expr]) -> core.Expr:
        return build.display(
            "tuple", build.is_none(held()), ordering.sortable(call.ctx, held(), type_)
        )

    return build.let(key, "key", pair)


for _name in ("Min", "Max"):
    LINQ.rule(
        *overloads(f"T {_name}<T>", "", "IComparer<T> comparer"),
        *overloads(f"TResult {_name}<T, TResult>", "Func<T, TResult> selector"),
        *overloads(f"T {_name}By<T, TKey>", *with_comparer("IComparer<TKey> comparer", KEY)),
    )(_extreme)

_FOLD = "TAccumulate seed, Func<TAccumulate, T, TAccumulate> func"


@LINQ.rule(
    *overloads("T Aggregate<T>", "Func<T, T, T> func"),
    *overloads("TAccumulate Aggregate<T, TAccumulate>", _FOLD),
    *overloads(
        "TResult Aggregate<T, TAccumulate, TResult>",
        f"{_FOLD}, Func<TAccumulate, TResult> resultSelector",
    ),
)
def _aggregate(call: LibraryCall) -> str:
    source = source_of(call)
    if "resultSelector" in call:
        return "{resultSelector}(reduce({func}, {source}, {seed}))"
    if "seed" in call:
        return "reduce({func}, {source}, {seed})"
    if not may_be_empty(call, "source"):
        return "reduce({func}, {source})"
    call.bind("source", source.items if source.is_sized else collected(source.items))
    return "reduce({func}, non_empty({source}))"
