"""The collections of `object` in `System.Collections`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.storage.captures import is_stored_to
from unsharp.library.collections import dictionaries, lists, operands, queues, searching, sorting
from unsharp.library.collections.tables import (
    UNTYPED_COLLECTION,
    UNTYPED_IDICTIONARY,
    UNTYPED_ILIST,
    add_to_each,
    rule_of_each,
)
from unsharp.library.collections.tuples import element
from unsharp.lowering.interface import LibraryCall, ready
from unsharp.lowering.values import held
from unsharp.model.catalog import LibraryType, Translation
from unsharp.tree import clone

_PLAIN = "class System.Collections"

ARRAY_LIST = LibraryType(f"{_PLAIN}.ArrayList : IList", "list", "list[Any]")
HASHTABLE = LibraryType(f"{_PLAIN}.Hashtable : IDictionary", "dict", "dict[Any, Any]")
SORTED_LIST = LibraryType(
    f"{_PLAIN}.SortedList : IDictionary", "SortedDict", "SortedDict[Any, Any]"
)
QUEUE = LibraryType(f"{_PLAIN}.Queue : ICollection", "deque", "deque[Any]")
STACK = LibraryType(f"{_PLAIN}.Stack : ICollection", "list", "list[Any]")
ENTRY = LibraryType(
    "struct System.Collections.DictionaryEntry", "tuple", "tuple[Any, Any]", "(None, None)"
)
CLASSES = {
    "ArrayList": ARRAY_LIST,
    "Hashtable": HASHTABLE,
    "SortedList": SORTED_LIST,
    "Queue": QUEUE,
    "Stack": STACK,
}
_LISTS = (ARRAY_LIST, UNTYPED_ILIST)
_MAPS = (HASHTABLE, SORTED_LIST, UNTYPED_IDICTIONARY)

for _name, _table in CLASSES.items():
    _table.add(f"{_name}()", operands.create)
    _table.add("int Count { get; }", "len({self})")
    _table.add("void Clear()", "{self}.clear()")
ARRAY_LIST.add("ArrayList(int capacity)", operands.create)
ARRAY_LIST.add("ArrayList(ICollection c)", operands.create)
QUEUE.add("Queue(ICollection col)", operands.create)
STACK.add("Stack(ICollection col)", operands.create)
ARRAY_LIST.add("Array ToArray(Type type)", operands.to_array)
add_to_each((ARRAY_LIST, QUEUE, STACK), "object[] ToArray()", operands.to_array)
add_to_each((*_LISTS, QUEUE, STACK), "bool Contains(object item)", searching.contains)


def _accepted(call: LibraryCall, name: str) -> str:
    """A `List<int>` that is seen as an `IList` still refuses a string."""
    if not held.checks_items(call.ctx, call.type_of("self")):
        return f"{{{name}}}"
    return f"accepted_item({{self}}, {{{name}}}{', ' + repr(name) if name == 'key' else ''})"


def _checking(rule: Translation) -> Translation:
    def translate(call: LibraryCall) -> core.Expr:
        if not held.checks_items(call.ctx, call.type_of("self")):
            return call.translate(rule)
        statements: list[core.Stmt] = []
        values = {n: build.reusable(call.value(n), n, statements) for n in call.arguments}
        for name, value in values.items():
            call.arguments[name] = ready(value, call.arguments[name].type)
            call.bind(name, value)
            if name in ("key", "value"):
                given = {"self": clone(values["self"]), name: clone(value)}
                statements.append(core.Evaluate(py(_accepted(call, name), **given)))
        return build.sequence(statements, call.translate(rule))

    return translate


def _boxing(rule: Translation) -> Translation:
    """An item of a `long[]` that is read through `IList` is a boxed `long`."""

    def translate(call: LibraryCall) -> core.Expr:
        is_read = not is_stored_to(call.ctx.program, call.node)
        if not (is_read and held.boxes_items(call.ctx, call.type_of("self"))):
            return call.translate(rule)
        statements: list[core.Stmt] = []
        items = build.reusable(call.value("self"), "items", statements)
        call.arguments["self"] = ready(items, call.arguments["self"].type)
        call.bind("self", items)
        item = build.call("boxed_item", clone(items), call.translate(rule))
        return build.sequence(statements, item)

    return translate


@rule_of_each(_LISTS, "int Add(object value)", changes="self")
def _add(call: LibraryCall) -> str:
    return f"{{self}}.append({_accepted(call, 'value')})" + "\nlen({self}) - 1" * (
        not call.is_statement
    )


def _store(call: LibraryCall) -> core.Expr:
    value = call.ctx.value(call.arguments.pop("value"))
    place = LibraryCall(call.ctx, call.node, call.member, call.arguments, call.owner)
    store = build.assign(place.translate(lists.item_at), value)
    return core.Sequence([store], build.constant(None))


ARRAY_LIST.add("object this[int index] { get; set; }", lists.item_at)
UNTYPED_ILIST.add(
    "object this[int index] { get; set; }", _boxing(lists.item_at), setter=_checking(_store)
)
add_to_each(_LISTS, "int IndexOf(object value)", searching.index_of)
add_to_each(_LISTS, "void Insert(int index, object value)", _checking(lists.insert))
add_to_each(_LISTS, "void Remove(object value)", searching.remove)
add_to_each(_LISTS, "void RemoveAt(int index)", lists.remove_at)
ARRAY_LIST.add("void AddRange(ICollection c)", operands.with_items("{self}.extend({c})", "c"))
ARRAY_LIST.add("void InsertRange(int index, ICollection collection)", lists.insert_range)
ARRAY_LIST.add("void RemoveRange(int index, int count)", lists.remove_range)
ARRAY_LIST.add("int LastIndexOf(object value)", searching.last_index_of)
ARRAY_LIST.add("int BinarySearch(object value)", searching.binary_search)
ARRAY_LIST.add("void TrimToSize()", "None")
add_to_each((ARRAY_LIST, QUEUE, STACK), "object Clone()", "{self}.copy()")
ARRAY_LIST.add("void Sort()", sorting.sort)
ARRAY_LIST.add("void Sort(IComparer comparer)", sorting.sort)
ARRAY_LIST.add("void Reverse()", sorting.reverse)

for _parameters in ("Array array", "Array array, int arrayIndex"):
    ARRAY_LIST.add(f"void CopyTo({_parameters})", operands.copy_to, changes="array")
ARRAY_LIST.add(
    "void CopyTo(int index, Array array, int arrayIndex, int count)",
    lists.copy_part,
    changes="array",
)
add_to_each(
    (UNTYPED_COLLECTION, HASHTABLE, SORTED_LIST, QUEUE, STACK),
    "void CopyTo(Array array, int arrayIndex)",
    operands.copy_to,
    changes="array",
)
for _parameters in ("int startIndex", "int startIndex, int count"):
    ARRAY_LIST.add(f"int IndexOf(object value, {_parameters})", searching.index_of)
    ARRAY_LIST.add(f"int LastIndexOf(object value, {_parameters})", searching.last_index_of)
ARRAY_LIST.add("int BinarySearch(object value, IComparer comparer)", searching.binary_search)
ARRAY_LIST.add(
    "int BinarySearch(int index, int count, object value, IComparer comparer)",
    searching.search_part,
)
ARRAY_LIST.add("void Sort(int index, int count, IComparer comparer)", sorting.sort)
ARRAY_LIST.add("void Reverse(int index, int count)", sorting.reverse)
ARRAY_LIST.add(
    "static ArrayList Repeat(object? value, int count)",
    lambda call: f"[{{value}}] * {operands.count(call)}",
)
ARRAY_LIST.add(
    "void SetRange(int index, ICollection c)",
    operands.with_items(
        "items = list({c})\n{self}[checked_slice({self}, {index}, {index} + len(items))] = items",
        "c",
    ),
)
ARRAY_LIST.add(
    "ArrayList GetRange(int index, int count)",
    "Span({self}, checked_part({self}, {index}, {count}).start, {index} + {count})",
)
for _type in ("ArrayList", "IList"):
    for _name in ("ReadOnly", "FixedSize"):
        ARRAY_LIST.add(f"static {_type} {_name}({_type} items)", f"{_name}({{items}})")
add_to_each((UNTYPED_ILIST, UNTYPED_IDICTIONARY), "void Clear()", "{self}.clear()")

for _given in ("", "int capacity", "IDictionary d"):
    HASHTABLE.add(
        f"Hashtable({_given and _given + ', '}IEqualityComparer comparer)", operands.create
    )
    if _given:
        HASHTABLE.add(f"Hashtable({_given})", operands.create)
        SORTED_LIST.add(f"SortedList({_given})", operands.create)
for _given in ("IComparer comparer", "IComparer comparer, int capacity"):
    SORTED_LIST.add(f"SortedList({_given})", operands.create)
SORTED_LIST.add("SortedList(IDictionary d, IComparer comparer)", operands.create)
QUEUE.add("Queue(int capacity)", operands.create)
STACK.add("Stack(int capacity)", operands.create)
add_to_each((QUEUE, SORTED_LIST), "void TrimToSize()", "None", changes="")
add_to_each((HASHTABLE, SORTED_LIST), "object Clone()", "{self}.copy()")

keyed, at_position = dictionaries.with_checked_key, operands.at_position
add_to_each(
    _MAPS,
    "object this[object key] { get; set; }",
    _boxing(keyed("{self}.get({key})")),
    setter=_checking(keyed("{self}[{key}] = {value}")),
)
add_to_each(_MAPS, "void Add(object key, object value)", _checking(dictionaries.add))
add_to_each(_MAPS, "bool Contains(object key)", keyed("{key} in {self}"))
add_to_each(_MAPS, "void Remove(object key)", keyed("{self}.pop({key}, None)"))
add_to_each(_MAPS, "ICollection Keys { get; }", "{self}.keys()")
add_to_each(_MAPS, "ICollection Values { get; }", "{self}.values()")
add_to_each((HASHTABLE, SORTED_LIST), "bool ContainsKey(object key)", keyed("{key} in {self}"))
add_to_each(
    (HASHTABLE, SORTED_LIST), "bool ContainsValue(object value)", dictionaries.contains_value
)
SORTED_LIST.add("object GetKey(int index)", at_position("{self}.order[{index}]"))
SORTED_LIST.add("object GetByIndex(int index)", at_position("{self}[{self}.order[{index}]]"))
SORTED_LIST.add(
    "void SetByIndex(int index, object value)",
    at_position("{self}[{self}.order[{index}]] = {value}"),
)
SORTED_LIST.add("int IndexOfKey(object key)", keyed("{self}.index({key})"))
SORTED_LIST.add("int IndexOfValue(object value)", dictionaries.INDEX_OF_VALUE)
SORTED_LIST.add("void RemoveAt(int index)", at_position("del {self}[{self}.order[{index}]]"))
SORTED_LIST.add("IList GetKeyList()", "{self}.order")
SORTED_LIST.add("IList GetValueList()", "SortedValues({self})")
ENTRY.add(
    "void Deconstruct(out object key, out object? value)", "{key}, {value} = {self}", changes=""
)
ENTRY.add("DictionaryEntry(object key, object value)", "({key}, {value})")
ENTRY.add("object Key { get; set; }", element(0, "key"), setter="{self} = ({value}, {self}[1])")
ENTRY.add("object Value { get; set; }", element(1, "value"), setter="{self} = ({self}[0], {value})")

QUEUE.add("void Enqueue(object obj)", "{self}.append({obj})")
QUEUE.add("object Dequeue()", queues.taking("{self}.popleft()", "Queue"), changes="self")
QUEUE.add("object Peek()", queues.taking("{self}[0]", "Queue"))
STACK.add("void Push(object obj)", "{self}.append({obj})")
STACK.add("object Pop()", queues.taking("{self}.pop()", "Stack"), changes="self")
STACK.add("object Peek()", queues.taking("{self}[-1]", "Stack"))
