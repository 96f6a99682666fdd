"""`HashSet<T>` and its kin, as `set`; as an `OrderedSet` where the order shows."""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import Kind, collection_kind
from unsharp.flow.collections.laziness import is_query
from unsharp.flow.values.destinations import Destinations
from unsharp.library.collections import operands
from unsharp.library.collections.operands import with_default, with_items
from unsharp.library.collections.tables import (
    HASH_SET,
    ISET,
    READ_ONLY_SET,
    SORTED_SET,
    add_to_each,
    rule_of_each,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import comprehensions
from unsharp.model import bound
from unsharp.model.catalog import Translation
from unsharp.tree import walk

_CLASSES = (HASH_SET, SORTED_SET)
_CHANGEABLE = (*_CLASSES, ISET)
_ITEMS = "IEnumerable<T> collection"

for _given in ("", "int capacity", _ITEMS):
    HASH_SET.add(f"HashSet({_given})", operands.create)
HASH_SET.add("HashSet(int capacity, IEqualityComparer<T> comparer)", operands.create)
for _given in ("", f"{_ITEMS}, "):
    HASH_SET.add(f"HashSet({_given}IEqualityComparer<T> comparer)", operands.create)
    SORTED_SET.add(f"SortedSet({_given}IComparer<T> comparer)", operands.create)
    SORTED_SET.add(f"SortedSet({_given.rstrip(', ')})", operands.create)

add_to_each((*_CLASSES, READ_ONLY_SET), "bool Contains(T item)", "{item} in {self}")


@rule_of_each(_CHANGEABLE, "bool Add(T item)", changes="self")
def _add(call: LibraryCall) -> str:
    operands.keep(call, "item")
    if call.is_statement:
        return "{self}.add({item})"
    return operands.attempt("{item} not in {self}", "{self}.add({item})", flag="is_new")


@rule_of_each(_CLASSES, "bool Remove(T item)", changes="self")
def _remove(call: LibraryCall) -> str:
    if call.is_statement:
        return "{self}.discard({item})"
    return operands.attempt("{item} in {self}", "{self}.remove({item})")


@rule_of_each(_CLASSES, "int RemoveWhere(Predicate<T> match)", changes="self")
def _remove_where(call: LibraryCall) -> str:
    matching = "[item for item in {self} if {match}(item)]"
    if call.is_statement:
        return f"{{self}}.difference_update({matching})"
    return f"removed = {matching}\n{{self}}.difference_update(removed)\nlen(removed)"


def _changing(method: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        items = operands.kept_items(call, "other")
        given = walk(call.arguments["other"])
        reads_self = any(
            isinstance(n, bound.Expr) and n.type == call.type_of("self") for n in given
        )
        is_lazy = reads_self and is_query(call.argument("other"))
        call.bind("other", comprehensions.collected(items) if is_lazy else items)
        return f"{{self}}.{method}({{other}})"

    return rule


CHANGES = {
    name: _changing(method)
    for name, method in (
        ("UnionWith", "update"),
        ("IntersectWith", "intersection_update"),
        ("ExceptWith", "difference_update"),
        ("SymmetricExceptWith", "symmetric_difference_update"),
    )
}
for _name, _python in CHANGES.items():
    add_to_each(_CHANGEABLE, f"void {_name}(IEnumerable<T> other)", _python)


def _both_ways(template: str) -> Translation:
    """For a template that reads `other` twice."""

    def rule(call: LibraryCall) -> str:
        items = interface.iterable(call.ctx, call.arguments["other"])
        is_reusable = collection_kind(call.type_of("other")) in (Kind.LIST, Kind.SET, Kind.TEXT)
        call.bind("other", items if is_reusable else comprehensions.collected(items))
        return template

    return rule


_WITHIN, _AROUND = "{self}.issubset({other})", "{self}.issuperset({other})"
RELATIONS = {
    "IsSubsetOf": with_items(_WITHIN, "other"),
    "IsSupersetOf": with_items(_AROUND, "other"),
    "Overlaps": with_items("not {self}.isdisjoint({other})", "other"),
    "IsProperSubsetOf": _both_ways(f"{_WITHIN} and not {_AROUND}"),
    "IsProperSupersetOf": _both_ways(f"{_AROUND} and not {_WITHIN}"),
    "SetEquals": _both_ways(f"{_WITHIN} and {_AROUND}"),
}
for _name, _python in RELATIONS.items():
    add_to_each((*_CHANGEABLE, READ_ONLY_SET), f"bool {_name}(IEnumerable<T> other)", _python)


@rule_of_each(_CLASSES, "bool TryGetValue(T equalValue, out T actualValue)")
def _try_get_value(call: LibraryCall) -> str:
    operands.bind_default(call, operands.own_item(call))
    found = "{actualValue} = stored_item({self}, {equalValue})"
    return operands.attempt("{equalValue} in {self}", found, "{actualValue} = {default}")


SORTED_SET.add("T Min { get; }", with_default("{self}.order[0] if {self} else {default}"))
SORTED_SET.add("T Max { get; }", with_default("{self}.order[-1] if {self} else {default}"))
SORTED_SET.add("IEnumerable<T> Reverse()", "TopDown({self}.order)")


@SORTED_SET.rule("SortedSet<T> GetViewBetween(T lowerValue, T upperValue)")
def _view_between(call: LibraryCall) -> str:
    parent = call.ctx.program.parent(call.node)
    is_changed = (
        isinstance(parent, bound.Call) and parent.method.entry and parent.method.entry.changes
    )
    if is_changed or call.ctx.fact(Destinations).holder(call.node):
        why = "it is a copy, which does not follow the set"
        interface.may_differ(call.ctx, call.node.span, "a view of a sorted set", why)
    return "{self}.between({lowerValue}, {upperValue})"
