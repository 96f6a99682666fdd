"""The concurrent collections, as the plain containers."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.library.collections import operands, queues
from unsharp.library.collections.dictionaries import with_checked_key
from unsharp.library.collections.tables import CONCURRENT_DICTIONARY
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType

_HEADER = "class System.Collections.Concurrent.%s<T> : IReadOnlyCollection<T>"

QUEUE = LibraryType(_HEADER % "ConcurrentQueue", "deque", "deque[{T}]")
STACK = LibraryType(_HEADER % "ConcurrentStack", "list", "list[{T}]")
BAG = LibraryType(_HEADER % "ConcurrentBag", "list", "list[{T}]")

for _name, _table, _put, _take, _next, _taken in (
    ("ConcurrentQueue", QUEUE, "Enqueue", "TryDequeue", "[0]", ".popleft()"),
    ("ConcurrentStack", STACK, "Push", "TryPop", "[-1]", ".pop()"),
    ("ConcurrentBag", BAG, "Add", "TryTake", "[-1]", ".pop()"),
):
    _table.add(f"{_name}()", operands.create)
    _table.add(f"{_name}(IEnumerable<T> collection)", operands.create)
    _table.add("int Count { get; }", "len({self})")
    _table.add("bool IsEmpty { get; }", "len({self}) == 0")
    _table.add("void Clear()", "{self}.clear()")
    _table.add("T[] ToArray()", operands.to_array)
    _table.add("void CopyTo(T[] array, int arrayIndex)", operands.copy_to, changes="array")
    _table.add(f"void {_put}(T item)", queues.APPEND)
    _table.add("bool TryPeek(out T result)", queues.trying(f"{{self}}{_next}", "result"))
    _table.add(
        f"bool {_take}(out T result)", queues.trying(f"{{self}}{_taken}", "result"), changes="self"
    )
STACK.add("void PushRange(T[] items)", operands.with_items("{self}.extend({items})", "items"))


@STACK.rule(
    "int TryPopRange(T[] items)",
    "int TryPopRange(T[] items, int startIndex, int count)",
    changes="self items",
)
def _pop_range(call: LibraryCall) -> str:
    part = "checked_part({items}, {startIndex}, {count})" if "count" in call else ":"
    return (
        f"places = range(len({{items}}))[{part}][:len({{self}})]\n"
        "for place in places: {items}[place] = {self}.pop()\nlen(places)"
    )


_MAP = CONCURRENT_DICTIONARY
_MAP.add("ConcurrentDictionary()", operands.create)
_MAP.add(
    "ConcurrentDictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection)", operands.create
)
_MAP.add("ConcurrentDictionary(IEqualityComparer<TKey> comparer)", operands.create)
_PAIRS = "IEnumerable<KeyValuePair<TKey, TValue>> collection"
for _given in (_PAIRS, "int concurrencyLevel, int capacity"):
    _MAP.add(f"ConcurrentDictionary({_given}, IEqualityComparer<TKey> comparer)", operands.create)
_MAP.add("ConcurrentDictionary(int concurrencyLevel, int capacity)", operands.create)
_MAP.add("int Count { get; }", "len({self})")
_MAP.add("KeyValuePair<TKey, TValue>[] ToArray()", operands.to_array)
_MAP.add("bool IsEmpty { get; }", "len({self}) == 0")
_MAP.add("void Clear()", "{self}.clear()")
_MAP.add("ICollection<TKey> Keys { get; }", "list({self})")
_MAP.add("ICollection<TValue> Values { get; }", "list({self}.values())")
_MAP.add(
    "TValue GetOrAdd(TKey key, TValue value)",
    with_checked_key("{self}.setdefault({key}, {value})"),
    changes="self",
)
_MAP.add(
    "TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory)",
    with_checked_key(
        "{self}[{key}] if {key} in {self} else {self}.setdefault({key}, {valueFactory}({key}))"
    ),
    changes="self",
)
_UPDATE = "Func<TKey, TValue, TValue> updateValueFactory"


@_MAP.rule(
    f"TValue AddOrUpdate(TKey key, TValue addValue, {_UPDATE})",
    f"TValue AddOrUpdate(TKey key, Func<TKey, TValue> addValueFactory, {_UPDATE})",
    changes="self",
)
def _add_or_update(call: LibraryCall) -> core.Expr:
    added = "{addValue}" if "addValue" in call else "{addValueFactory}({key})"
    updated = "{updateValueFactory}({key}, {self}[{key}])"
    store = f"{{self}}[{{key}}] = {updated} if {{key}} in {{self}} else {added}"
    return call.translate(with_checked_key(store + "\n{self}[{key}]" * (not call.is_statement)))


@_MAP.rule("bool TryUpdate(TKey key, TValue newValue, TValue comparisonValue)", changes="self")
def _try_update(call: LibraryCall) -> core.Expr:
    is_current = "{key} in {self} and equals({self}[{key}], {comparisonValue})"
    return call.translate(
        with_checked_key(operands.attempt(is_current, "{self}[{key}] = {newValue}"))
    )
