"""The collection types. The other modules of this package give them their members."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Unpack

from unsharp.model.catalog import F, LibraryType, Translation
from unsharp.model.contracts import Terms

_PLAIN = "System.Collections"
_GENERIC = "System.Collections.Generic"
_PAIRS = "KeyValuePair<TKey, TValue>"
_MAP_BASES = "IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>"
_DICT = "dict[{TKey}, {TValue}]"


def add_to_each(
    tables: Iterable[LibraryType],
    signature: str,
    python: Translation,
    *,
    setter: Translation | None = None,
    **terms: Unpack[Terms],
) -> None:
    for table in tables:
        table.add(signature, python, setter=setter, **terms)


def rule_of_each(
    tables: Iterable[LibraryType], *signatures: str, **terms: Unpack[Terms]
) -> Callable[[F], F]:
    def declare(function: F) -> F:
        for table in tables:
            table.rule(*signatures, **terms)(function)
        return function

    return declare


UNTYPED_ENUMERABLE = LibraryType(f"interface {_PLAIN}.IEnumerable", "Iterable", "Iterable[Any]")
UNTYPED_COLLECTION = LibraryType(
    f"interface {_PLAIN}.ICollection : IEnumerable", "Collection", "Collection[Any]"
)
UNTYPED_ILIST = LibraryType(
    f"interface {_PLAIN}.IList : ICollection", "MutableSequence", "list[Any]"
)
UNTYPED_IDICTIONARY = LibraryType(
    f"interface {_PLAIN}.IDictionary : ICollection", "MutableMapping", "dict[Any, Any]"
)
ENUMERABLE = LibraryType(
    f"interface {_GENERIC}.IEnumerable<out T> : IEnumerable", "Iterable", "Iterable[{T}]"
)
COLLECTION = LibraryType(
    f"interface {_GENERIC}.ICollection<T> : IEnumerable<T>", "Collection", "Collection[{T}]"
)
READ_ONLY_COLLECTION = LibraryType(
    f"interface {_GENERIC}.IReadOnlyCollection<out T> : IEnumerable<T>",
    "Collection",
    "Collection[{T}]",
)
ILIST = LibraryType(
    f"interface {_GENERIC}.IList<T> : ICollection<T>", "MutableSequence", "list[{T}]"
)
READ_ONLY_LIST = LibraryType(
    f"interface {_GENERIC}.IReadOnlyList<out T> : IReadOnlyCollection<T>",
    "Sequence",
    "Sequence[{T}]",
)
ISET = LibraryType(f"interface {_GENERIC}.ISet<T> : ICollection<T>", "MutableSet", "set[{T}]")
READ_ONLY_SET = LibraryType(
    f"interface {_GENERIC}.IReadOnlySet<T> : IReadOnlyCollection<T>", "Set", "set[{T}]"
)
IDICTIONARY = LibraryType(
    f"interface {_GENERIC}.IDictionary<TKey, TValue> : ICollection<{_PAIRS}>",
    "MutableMapping",
    _DICT,
)
READ_ONLY_DICTIONARY = LibraryType(
    f"interface {_GENERIC}.IReadOnlyDictionary<TKey, TValue> : IReadOnlyCollection<{_PAIRS}>",
    "Mapping",
    "Mapping[{TKey}, {TValue}]",
)
COLLECTION_EXTENSIONS = LibraryType(f"static class {_GENERIC}.CollectionExtensions")

ARRAY = LibraryType("abstract class System.Array : IList, ICloneable", "list", "list[Any]")
LIST = LibraryType(
    f"class {_GENERIC}.List<T> : IList<T>, IReadOnlyList<T>, IList", "list", "list[{T}]"
)
LIST_VIEW = LibraryType(
    f"class {_PLAIN}.ObjectModel.ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>, IList",
    "list",
    "list[{T}]",
)
LIST_WRAPPER = LibraryType(
    f"class {_PLAIN}.ObjectModel.Collection<T> : IList<T>, IReadOnlyList<T>, IList",
    "list",
    "list[{T}]",
)
OBSERVABLE = LibraryType(
    f"class {_PLAIN}.ObjectModel.ObservableCollection<T> : Collection<T>", "list", "list[{T}]"
)
QUEUE = LibraryType(
    f"class {_GENERIC}.Queue<T> : IReadOnlyCollection<T>, ICollection", "deque", "deque[{T}]"
)
STACK = LibraryType(
    f"class {_GENERIC}.Stack<T> : IReadOnlyCollection<T>, ICollection", "list", "list[{T}]"
)
PRIORITY_QUEUE = LibraryType(
    f"class {_GENERIC}.PriorityQueue<TElement, TPriority>",
    "list",
    "list[tuple[{TPriority}, {TElement}]]",
)
LINKED_LIST = LibraryType(
    f"class {_GENERIC}.LinkedList<T> : ICollection<T>, IReadOnlyCollection<T>, ICollection",
    "LinkedList",
    "LinkedList[{T}]",
)
LINKED_LIST_NODE = LibraryType(
    f"sealed class {_GENERIC}.LinkedListNode<T>", "LinkedListNode", "LinkedListNode[{T}]"
)
HASH_SET = LibraryType(f"class {_GENERIC}.HashSet<T> : ISet<T>, IReadOnlySet<T>", "set", "set[{T}]")
SORTED_SET = LibraryType(
    f"class {_GENERIC}.SortedSet<T> : ISet<T>, IReadOnlySet<T>, ICollection",
    "SortedSet",
    "SortedSet[{T}]",
)

PAIR = LibraryType(f"readonly struct {_GENERIC}.{_PAIRS}", "tuple", "tuple[{TKey}, {TValue}]")
DICTIONARY = LibraryType(
    f"class {_GENERIC}.Dictionary<TKey, TValue> : {_MAP_BASES}, IDictionary", "dict", _DICT
)
DICTIONARY_VIEW = LibraryType(
    f"class {_PLAIN}.ObjectModel.ReadOnlyDictionary<TKey, TValue> : {_MAP_BASES}", "dict", _DICT
)
SORTED_DICTIONARY = LibraryType(
    f"class {_GENERIC}.SortedDictionary<TKey, TValue> : {_MAP_BASES}, IDictionary",
    "SortedDict",
    "SortedDict[{TKey}, {TValue}]",
)
SORTED_LIST = LibraryType(
    f"class {_GENERIC}.SortedList<TKey, TValue> : {_MAP_BASES}, IDictionary",
    "SortedDict",
    "SortedDict[{TKey}, {TValue}]",
)
ORDERED_DICTIONARY = LibraryType(
    f"class {_GENERIC}.OrderedDictionary<TKey, TValue> : {_MAP_BASES}", "dict", _DICT
)
CONCURRENT_DICTIONARY = LibraryType(
    f"class {_PLAIN}.Concurrent.ConcurrentDictionary<TKey, TValue> : {_MAP_BASES}", "dict", _DICT
)
KEY_COLLECTION = LibraryType(
    f"sealed class {_GENERIC}.Dictionary<TKey, TValue>.KeyCollection"
    " : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection",
    "Collection",
    "Collection[{TKey}]",
)
VALUE_COLLECTION = LibraryType(
    f"sealed class {_GENERIC}.Dictionary<TKey, TValue>.ValueCollection"
    " : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection",
    "Collection",
    "Collection[{TValue}]",
)
UNORDERED_ITEMS = LibraryType(
    f"sealed class {_GENERIC}.PriorityQueue<TElement, TPriority>.UnorderedItemsCollection"
    " : IReadOnlyCollection<(TElement Element, TPriority Priority)>",
    "list",
    "list[tuple[{TElement}, {TPriority}]]",
)

SPAN = LibraryType("readonly ref struct System.Span<T>", "list", "list[{T}]", "[]")
READ_ONLY_SPAN = LibraryType(
    "readonly ref struct System.ReadOnlySpan<T>", "Sequence", "Sequence[{T}]", "[]"
)
INDEX = LibraryType("readonly struct System.Index", "Index", default="Index(0)")
RANGE = LibraryType(
    "readonly struct System.Range", "IndexRange", default="IndexRange(Index(0), Index(0))"
)

UNTYPED_COMPARABLE = LibraryType("interface System.IComparable", hint="Any")
COMPARABLE = LibraryType("interface System.IComparable<in T>", hint="Any")
UNTYPED_COMPARER = LibraryType(f"interface {_PLAIN}.IComparer", hint="Comparer[Any]")
ICOMPARER = LibraryType(f"interface {_GENERIC}.IComparer<in T>", hint="Comparer[{T}]")
IEQUALITY_COMPARER = LibraryType(
    f"interface {_GENERIC}.IEqualityComparer<in T>", hint="EqualityComparer[{T}]"
)
