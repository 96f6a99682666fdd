"""The collections of `object` in `System.Collections`."""

from __future__ import annotations

from unsharp.library.collections import dictionaries, lists, operands, queues, searching, sorting
from unsharp.library.collections.tables import (
    UNTYPED_IDICTIONARY,
    UNTYPED_ILIST,
    add_to_each,
    rule_of_each,
)
from unsharp.library.collections.tuples import element
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.model.catalog import LibraryType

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
_CLASSES = {
    "ArrayList": ARRAY_LIST,
    "Hashtable": HASHTABLE,
    "SortedList": SORTED_LIST,
    "Queue": QUEUE,
    "Stack": STACK,
}
_LISTS = (ARRAY_LIST, UNTYPED_ILIST)
_MAPS = (HASHTABLE, SORTED_LIST, UNTYPED_IDICTIONARY)

for _name, _table in _CLASSES.items():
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


@rule_of_each(_LISTS, "int Add(object value)", changes="self")
def _add(call: LibraryCall) -> str:
    return "{self}.append({value})" + "\nlen({self}) - 1" * (not call.is_statement)


add_to_each(_LISTS, "object this[int index] { get; set; }", lists.item_at)
add_to_each(_LISTS, "int IndexOf(object value)", searching.index_of)
add_to_each(_LISTS, "void Insert(int index, object value)", lists.insert)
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

add_to_each(
    _MAPS,
    "object this[object key] { get; set; }",
    "{self}.get({key})",
    setter="{self}[{key}] = {value}",
)
add_to_each(_MAPS, "void Add(object key, object value)", dictionaries.add)
add_to_each(_MAPS, "bool Contains(object key)", "{key} in {self}")
add_to_each(_MAPS, "void Remove(object key)", "{self}.pop({key}, None)")
add_to_each(_MAPS, "ICollection Keys { get; }", "{self}.keys()")
add_to_each(_MAPS, "ICollection Values { get; }", "{self}.values()")
add_to_each((HASHTABLE, SORTED_LIST), "bool ContainsKey(object key)", "{key} in {self}")
add_to_each(
    (HASHTABLE, SORTED_LIST), "bool ContainsValue(object value)", dictionaries.contains_value
)
SORTED_LIST.add("object GetKey(int index)", "{self}.order[{index}]")
SORTED_LIST.add("object GetByIndex(int index)", "{self}[{self}.order[{index}]]")
SORTED_LIST.add("int IndexOfKey(object key)", "{self}.index({key})")
SORTED_LIST.add("void RemoveAt(int index)", "del {self}[{self}.order[{index}]]", changes="self")
ENTRY.add("object Key { get; }", element(0, "key"))
ENTRY.add("object Value { get; }", element(1, "value"))

QUEUE.add("void Enqueue(object obj)", "{self}.append({obj})")
QUEUE.add("object Dequeue()", queues.taking("{self}.popleft()", "Queue"), changes="self")
QUEUE.add("object Peek()", queues.taking("{self}[0]", "Queue"))
STACK.add("void Push(object obj)", "{self}.append({obj})")
STACK.add("object Pop()", queues.taking("{self}.pop()", "Stack"), changes="self")
STACK.add("object Peek()", queues.taking("{self}[-1]", "Stack"))
