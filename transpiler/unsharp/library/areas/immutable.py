"""The immutable and frozen collections: plain containers, of which a change makes a new one."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import Kind, collection_kind
from unsharp.flow.proofs.nulls import Nullness
from unsharp.library.collections import (
    dictionaries,
    lists,
    operands,
    queues,
    searching,
    sets,
    sorting,
    tables,
)
from unsharp.library.linq import conversions
from unsharp.library.linq.sources import EQUALITY, KEY, KEY_EQUALITY, overloads
from unsharp.lowering.interface import LibraryCall, ready
from unsharp.lowering.values import containers
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.types import NamedType
from unsharp.tree import clone

_IMMUTABLE, _FROZEN = "System.Collections.Immutable", "System.Collections.Frozen"
_MAP = "<TKey, TValue> : IReadOnlyDictionary<TKey, TValue>"
_DICT = "dict[{TKey}, {TValue}]"

_LISTS = {
    "ImmutableArray": LibraryType(
        f"readonly struct {_IMMUTABLE}.ImmutableArray<T> : IReadOnlyList<T>",
        "list",
        "list[{T}]",
        "[]",
    ),
    "ImmutableList": LibraryType(
        f"sealed class {_IMMUTABLE}.ImmutableList<T> : IReadOnlyList<T>", "list", "list[{T}]"
    ),
}
_SETS = {
    name: LibraryType(f"class {space}.{name}<T> : IReadOnlySet<T>", "set", "set[{T}]")
    for space, name in ((_IMMUTABLE, "ImmutableHashSet"), (_FROZEN, "FrozenSet"))
}
_SETS["ImmutableSortedSet"] = LibraryType(
    f"class {_IMMUTABLE}.ImmutableSortedSet<T> : IReadOnlySet<T>", "SortedSet", "SortedSet[{T}]"
)
_MAPS = {
    name: LibraryType(f"class {space}.{name}{_MAP}", "dict", _DICT)
    for space, name in ((_IMMUTABLE, "ImmutableDictionary"), (_FROZEN, "FrozenDictionary"))
}
_MAPS["ImmutableSortedDictionary"] = LibraryType(
    f"class {_IMMUTABLE}.ImmutableSortedDictionary{_MAP}",
    "SortedDict",
    "SortedDict[{TKey}, {TValue}]",
)
_FACTORIES = {
    name: LibraryType(f"static class {_FROZEN if 'Frozen' in name else _IMMUTABLE}.{name}")
    for name in (*_LISTS, *_SETS, *_MAPS)
}
TABLES = [*_LISTS.values(), *_SETS.values(), *_MAPS.values(), *_FACTORIES.values()]


def _empty(call: LibraryCall) -> core.Expr:
    """A builder is what it builds."""
    type_ = call.node.type
    if isinstance(type_, NamedType) and type_.definition.owner:
        return containers.create(
            call.ctx, bound.Default(type=NamedType(type_.definition.owner, type_.arguments)), None
        )
    return containers.create(call.ctx, call.node, None)


def _keyed(python: Translation) -> Translation:
    """A null key is refused."""

    def rule(call: LibraryCall) -> core.Expr:
        if call.ctx.fact(Nullness).may_be_null(call.argument("key")):
            call.bind("key", py('checked_argument({key}, "key")', key=call.value("key")))
        return call.translate(python)

    return rule


def _copy(call: LibraryCall) -> core.Expr:
    """A dictionary keeps its comparer."""
    if collection_kind(call.type_of("self")) is Kind.DICT:
        return py("{pairs}.copy()", pairs=call.ctx.value(call.arguments["self"]))
    return operands.to_array(call)


def _changing(change: Translation) -> Translation:
    """Make a change to a copy of `self`, and give the copy."""

    def rule(call: LibraryCall) -> core.Expr:
        statements: list[core.Stmt] = []
        copy = build.hold(_copy(call), "changed", statements)
        call.arguments["self"] = ready(copy, call.node.type)
        call.is_statement = True
        statements += build.evaluate(call.translate(change))
        return build.sequence(statements, clone(copy))

    return rule


for _name, _table in (*_LISTS.items(), *_SETS.items()):
    _comparer = f"{EQUALITY} = null" if _name == "FrozenSet" else ""
    _FACTORIES[_name].rule(*overloads(f"{_name}<T> To{_name}<T>", _comparer))(conversions.collect)
    _table.add(
        f"int {'Length' if _name == 'ImmutableArray' else 'Count'} {{ get; }}", "len({self})"
    )
    _table.add("bool Contains(T item)", searching.contains)
    if _name != "FrozenSet":
        _FACTORIES[_name].add(f"static {_name}<T> Create<T>(params T[] items)", conversions.collect)
        _table.add(f"static readonly {_name}<T> Empty", _empty)
        _FACTORIES[_name].add(
            f"static {_name}<T> CreateRange<T>(IEnumerable<T> items)", conversions.collect
        )
        _table.add("bool IsEmpty { get; }", "len({self}) == 0")

for _name, _table in _LISTS.items():
    _table.add("T this[int index] { get; }", lists.item_at)
    _table.add("int IndexOf(T item)", searching.index_of)
    _table.add(f"{_name}<T> Add(T item)", operands.keeping("[*{self}, {item}]", "item"))
    for _signature, _python in (
        ("AddRange(IEnumerable<T> items)", operands.with_items("[*{self}, *{items}]", "items")),
        ("Insert(int index, T item)", _changing(lists.insert)),
        ("Remove(T item)", _changing(searching.remove)),
        ("RemoveAt(int index)", _changing(lists.remove_at)),
        ("SetItem(int index, T item)", _changing("{self}[list_index({self}, {index})] = {item}")),
        ("RemoveAll(Predicate<T> match)", "[item for item in {self} if not {match}(item)]"),
        ("Sort()", _changing(sorting.sort)),
        ("Sort(Comparison<T> comparison)", _changing(sorting.sort)),
        ("RemoveRange(int index, int count)", _changing(lists.remove_range)),
        ("Clear()", "[]"),
    ):
        _table.add(f"{_name}<T> {_signature}", _python)

for _name in _LISTS:
    _builder = LibraryType(
        f"sealed class {_IMMUTABLE}.{_name}<T>.Builder : IList<T>", "list", "list[{T}]"
    )
    _builder.add(f"{_name}<T> ToImmutable()", operands.to_array)
    _builder.add("int Count { get; }", "len({self})")
    _builder.add(
        "void AddRange(IEnumerable<T> items)",
        operands.with_items("{self}.extend({items})", "items"),
    )
    if _name == "ImmutableArray":
        _builder.add(
            "void AddRange(params T[] items)",
            operands.with_items("{self}.extend({items})", "items"),
        )
    _builder.add("void Add(T item)", operands.keeping("{self}.append({item})", "item"))
    _FACTORIES[_name].add(f"static {_name}<T>.Builder CreateBuilder<T>()", "[]")
    _LISTS[_name].add(f"{_name}<T>.Builder ToBuilder()", operands.to_array)
    TABLES.append(_builder)

# The item that comes out next is the first, as it is when they are enumerated.
for _name, _put, _grown, _take in (
    ("ImmutableStack", "Push", "[{value}, *{self}]", "Pop"),
    ("ImmutableQueue", "Enqueue", "[*{self}, {value}]", "Dequeue"),
):
    _table = LibraryType(f"class {_IMMUTABLE}.{_name}<T> : IEnumerable<T>", "list", "list[{T}]")
    _table.add(f"static {_name}<T> Empty {{ get; }}", "[]")
    _table.add("bool IsEmpty { get; }", "len({self}) == 0")
    _table.add(f"{_name}<T> {_put}(T value)", operands.keeping(_grown, "value"))
    _table.add(f"{_name}<T> {_take}()", queues.taking("{self}[1:]", _name))
    _table.add(
        f"{_name}<T> {_take}(out T value)", queues.taking("{value}, *rest = {self}\nrest", _name)
    )
    _table.add("T Peek()", queues.taking("{self}[0]", _name))
    _factory = LibraryType(f"static class {_IMMUTABLE}.{_name}")
    _factory.add(f"static {_name}<T> Create<T>()", "[]")
    TABLES += [_table, _factory]

for _name in ("ImmutableHashSet", "ImmutableSortedSet"):
    for _signature, _python in (
        ("Add(T item)", "{self}.add({item})"),
        ("Remove(T item)", "{self}.discard({item})"),
        ("Union(IEnumerable<T> other)", sets.CHANGES["UnionWith"]),
        ("Intersect(IEnumerable<T> other)", sets.CHANGES["IntersectWith"]),
        ("Except(IEnumerable<T> other)", sets.CHANGES["ExceptWith"]),
    ):
        _SETS[_name].add(f"{_name}<T> {_signature}", _changing(_python))
    for _test in ("IsSubsetOf", "IsSupersetOf", "Overlaps", "SetEquals"):
        _SETS[_name].add(f"bool {_test}(IEnumerable<T> other)", sets.RELATIONS[_test])

for _name, _table in _MAPS.items():
    _made = f"{_name}<TKey, TValue> To{_name}"
    _last = [f"{KEY_EQUALITY} = null"] if _name == "FrozenDictionary" else []
    _selectors = ", ".join([KEY, "Func<T, TValue> elementSelector", *_last])
    _pairs = "IEnumerable<KeyValuePair<TKey, TValue>> source"
    _FACTORIES[_name].rule(
        *overloads(f"{_made}<TKey, TValue>", *_last, source=_pairs),
        *overloads(f"{_made}<T, TKey, TValue>", _selectors),
    )(conversions.to_dictionary)
    _table.add("int Count { get; }", "len({self})")
    _table.add("TValue this[TKey key] { get; }", _keyed("{self}[{key}]"))
    _view, _listed = ("ImmutableArray", "list(%s)") if "Frozen" in _name else ("IEnumerable", "%s")
    _table.add(f"{_view}<TKey> Keys {{ get; }}", _listed % "{self}.keys()")
    _table.add(f"{_view}<TValue> Values {{ get; }}", _listed % "{self}.values()")
    _table.add("bool ContainsKey(TKey key)", _keyed("{key} in {self}"))
    _table.add("bool TryGetValue(TKey key, out TValue value)", dictionaries.try_get_value)

_LISTS["ImmutableList"].add("ImmutableList<T> Reverse()", "{self}[::-1]")

for _name in ("ImmutableDictionary", "ImmutableSortedDictionary"):
    _made = f"{_name}<TKey, TValue>"
    _FACTORIES[_name].add(f"static {_made} Create<TKey, TValue>()", _empty)
    _MAPS[_name].add(f"static readonly {_made} Empty", _empty)
    _MAPS[_name].add("bool IsEmpty { get; }", "len({self}) == 0")
    for _signature, _python in (
        ("SetItem(TKey key, TValue value)", "{self}[{key}] = {value}"),
        ("Remove(TKey key)", "{self}.pop({key}, None)"),
    ):
        _MAPS[_name].add(f"{_made} {_signature}", _changing(_keyed(_python)))


def _add_pair(call: LibraryCall) -> str:
    """To add the same pair again is no fault."""
    return (
        "if {key} in {self} and not equals({self}[{key}], {value}):\n"
        '    raise ArgumentError("An element with the same key but a different value already'
        """ exists. Key: '" + to_text({key}) + "'")\n"""
        "{self}[{key}] = {value}"
    )


_PAIRS = "IEnumerable<KeyValuePair<TKey, TValue>>"
for _name in ("ImmutableDictionary", "ImmutableSortedDictionary"):
    _made, _table = f"{_name}<TKey, TValue>", _MAPS[_name]
    _table.add(f"{_made} Add(TKey key, TValue value)", _changing(_keyed(_add_pair)))
    _table.add(
        f"{_made} SetItems({_PAIRS} items)",
        _changing(operands.with_items("for key, value in {items}: {self}[key] = value", "items")),
    )
    _table.add(
        f"{_made} RemoveRange(IEnumerable<TKey> keys)",
        _changing("for key in {keys}: {self}.pop(key, None)"),
    )
    _table.add(f"{_made} Clear()", _changing("{self}.clear()"))
    _table.add("bool ContainsValue(TValue value)", dictionaries.contains_value)
    _table.add(f"{_made}.Builder ToBuilder()", _copy)
    _builder = LibraryType(
        f"sealed class {_IMMUTABLE}.{_made}.Builder : IDictionary<TKey, TValue>",
        _table.python,
        _table.hint,
    )
    _builder.add(f"{_made} ToImmutable()", _copy)
    _FACTORIES[_name].add(f"static {_made}.Builder CreateBuilder<TKey, TValue>()", _empty)
    TABLES.append(_builder)
_FACTORIES["ImmutableDictionary"].add(
    "static TValue GetValueOrDefault<TKey, TValue>(this IImmutableDictionary<TKey, TValue>"
    " dictionary, TKey key, TValue defaultValue)",
    "{dictionary}.get({key}, {defaultValue})",
)

for _name in ("ImmutableHashSet", "ImmutableSortedSet"):
    _table = _SETS[_name]
    _builder = LibraryType(
        f"sealed class {_IMMUTABLE}.{_name}<T>.Builder : ISet<T>", _table.python, _table.hint
    )
    _builder.add(f"{_name}<T> ToImmutable()", operands.to_array)
    _table.add(f"{_name}<T>.Builder ToBuilder()", operands.to_array)
    _FACTORIES[_name].add(f"static {_name}<T>.Builder CreateBuilder<T>()", _empty)
    TABLES.append(_builder)
_SORTED = _SETS["ImmutableSortedSet"]
_SORTED.add("T? Min { get; }", operands.with_default("{self}.order[0] if {self} else {default}"))
_SORTED.add("T? Max { get; }", operands.with_default("{self}.order[-1] if {self} else {default}"))
_SORTED.add("T this[int index] { get; }", "{self}.order[list_index({self}, {index})]")

_ARRAY_BUILDER = LibraryType(f"sealed class {_IMMUTABLE}.ImmutableArray<T>.Builder")
_ARRAY_BUILDER.add(
    "ImmutableArray<T> MoveToImmutable()",
    "items = {self}.copy()\n{self}.clear()\nitems",
    changes="self",
)
_FACTORIES["ImmutableArray"].add(
    "static ImmutableArray<T>.Builder CreateBuilder<T>(int initialCapacity)", "[]"
)
_LISTS["ImmutableArray"].add("bool IsDefaultOrEmpty { get; }", "len({self}) == 0")
for _name, _table in _LISTS.items():
    _table.add(
        f"{_name}<T> Replace(T oldValue, T newValue)",
        _changing("{self}[{self}.index({oldValue})] = {newValue}"),
    )


def _borrow(table: LibraryType, *starts: str) -> None:
    """The members of `List<T>` whose signatures start so."""
    table.entries += [entry for entry in tables.LIST.entries if entry.signature.startswith(starts)]


_SEARCHES = (
    "bool Exists",
    "bool TrueForAll",
    "T Find",
    "int Find",
    "int BinarySearch",
    "void ForEach",
)
_EDITS = ("void Insert(", "void RemoveAt", "void Reverse()", "void Sort()", "void Sort(Comparison")
_borrow(_LISTS["ImmutableList"], *_SEARCHES)
_borrow(_ARRAY_BUILDER, *_EDITS, "T[] ToArray")
_LIST_BUILDER = LibraryType(f"sealed class {_IMMUTABLE}.ImmutableList<T>.Builder")
_borrow(_LIST_BUILDER, *_SEARCHES, *_EDITS, "int RemoveAll")
for _signature, _python in (
    ("FindAll(Predicate<T> match)", lists.find_all),
    ("Sort(IComparer<T>? comparer)", _changing(sorting.sort)),
):
    _LISTS["ImmutableList"].add(f"ImmutableList<T> {_signature}", _python)

_ANY_LIST = LibraryType(
    f"interface {_IMMUTABLE}.IImmutableList<T> : IReadOnlyList<T>", "list", "list[{T}]"
)
_ANY_LIST.add("IImmutableList<T> Add(T value)", operands.keeping("[*{self}, {value}]", "value"))
_ANY_LIST.add("IImmutableList<T> RemoveAt(int index)", _changing(lists.remove_at))


def _get_or_default(call: LibraryCall) -> str:
    operands.bind_default(call, call.type_argument("TValue"))
    return "{dictionary}.get({key}, {default})"


def _with_comparer(call: LibraryCall) -> core.Expr:
    items = py("{pairs}.items()", pairs=call.value("self")) if "self" in call else None
    return containers.create(call.ctx, call.node, items, call.arguments["keyComparer"])


for _name, _comparer in (
    ("ImmutableDictionary", "IEqualityComparer"),
    ("ImmutableSortedDictionary", "IComparer"),
):
    _made, _given = f"{_name}<TKey, TValue>", f"{_comparer}<TKey>? keyComparer"
    _MAPS[_name].add(f"{_made} WithComparers({_given})", _with_comparer)
    _FACTORIES[_name].add(f"static {_made} Create<TKey, TValue>({_given})", _with_comparer)
    _MAPS[_name].add(
        f"{_made} AddRange({_PAIRS} items)",
        _changing(
            operands.with_items("for key, value in {items}: add_new({self}, key, value)", "items")
        ),
    )
_FACTORIES["ImmutableDictionary"].add(
    "static TValue? GetValueOrDefault<TKey, TValue>(this IImmutableDictionary<TKey, TValue>"
    " dictionary, TKey key)",
    _get_or_default,
)
