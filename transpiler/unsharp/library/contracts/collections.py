"""Contracts of arrays, collections, spans and tuples."""

from unsharp.library.contracts.values import PLAIN
from unsharp.model.contracts import Terms, contracts, in_namespace

_GENERIC = "System.Collections.Generic"
_IMMUTABLE = "System.Collections.Immutable"

_LISTS = (
    in_namespace("System", "Array Span ReadOnlySpan Memory ReadOnlyMemory ArraySegment")
    + in_namespace("System", "MemoryExtensions Collections.ArrayList Collections.BitArray")
    + in_namespace(_GENERIC, "List IList IReadOnlyList")
    + in_namespace("System.Collections.ObjectModel", "Collection ReadOnlyCollection")
    + in_namespace(_IMMUTABLE, "ImmutableArray ImmutableList")
)
_QUEUES = (
    in_namespace(_GENERIC, "Queue Stack LinkedList LinkedListNode")
    + in_namespace("System.Collections", "Queue Stack")
    + in_namespace("System.Collections.Concurrent", "ConcurrentQueue ConcurrentStack ConcurrentBag")
    + in_namespace(_IMMUTABLE, "ImmutableStack ImmutableQueue")
    + in_namespace(_IMMUTABLE, "ImmutableArray.Builder ImmutableList.Builder")
)
_SETS = (
    in_namespace(_GENERIC, "HashSet")
    + in_namespace("System.Collections", "Immutable.ImmutableHashSet Frozen.FrozenSet")
)  # fmt: skip
_MAPS = (
    in_namespace(_GENERIC, "Dictionary OrderedDictionary Dictionary.KeyCollection")
    + in_namespace("System.Collections", "Concurrent.ConcurrentDictionary Frozen.FrozenDictionary")
    + in_namespace(_IMMUTABLE, "ImmutableDictionary")
)
_SORTED_MAPS = in_namespace(_GENERIC, "SortedDictionary SortedList") + in_namespace(
    _IMMUTABLE, "ImmutableSortedDictionary"
)
# Each may be hashed or sorted.
_ANY_MAP = in_namespace(_GENERIC, "IDictionary IReadOnlyDictionary") + in_namespace(
    "System.Collections.ObjectModel", "ReadOnlyDictionary"
)
_OTHERS = (
    in_namespace(_GENERIC, "ICollection IReadOnlyCollection ISet IReadOnlySet CollectionExtensions")
    + in_namespace("System.Collections", "ICollection IList IDictionary Hashtable SortedList")
)  # fmt: skip
_SORTED = in_namespace(_GENERIC, "SortedSet PriorityQueue")
_VALUES = in_namespace(_GENERIC, "Dictionary.ValueCollection")

_all = contracts(
    _LISTS + _QUEUES + _SETS + _MAPS + _SORTED_MAPS + _ANY_MAP + _OTHERS + _SORTED + _VALUES,
    **PLAIN,
)
contracts(_SETS, calls="Equals")
contracts(_MAPS, calls="Equals(TKey)")
contracts(_SORTED_MAPS, calls="CompareTo(TKey)")
contracts(_ANY_MAP, calls="Equals(TKey) CompareTo(TKey)")
contracts(_OTHERS, calls="Equals CompareTo")
contracts(f"{_GENERIC}.SortedSet", calls="CompareTo")
contracts(f"{_GENERIC}.PriorityQueue", calls="CompareTo(TPriority)")("Remove", calls="*")

_all("Count Length", calls="", throws="", length_of="self")
_all("IsEmpty Clear", calls="", throws="NotSupported IndexOutOfRange")
_all("Keys Values GetEnumerator UnorderedItems AsReadOnly", calls="", keeps="*", throws="")
_all(".ctor Create CreateRange", keeps="comparer")
_all("ToArray Clone", calls="", throws="", returns="fresh")
_all("ContainsValue IndexOfValue", calls="Equals(TValue)")
_all("GetValueOrDefault", returns="default")
_all("Empty Create CreateBuilder", returns="empty")
_all("Capacity", calls="", within=(0, 2**31 - 1))

_sequences = contracts(_LISTS + _QUEUES)
_sequences("Contains Remove SequenceEqual StartsWith EndsWith", calls="Equals")
_sequences("Pop Dequeue Peek", throws="InvalidOperation")
_sequences("Push Enqueue TryPop TryDequeue TryPeek", throws="")

_lists = contracts(_LISTS)
_lists("this[]", throws="ArgumentOutOfRange IndexOutOfRange NotSupported")
_lists("IndexOf LastIndexOf", calls="Equals", within=(-1, 2**31 - 1))
_lists("FindIndex FindLastIndex", within=(-1, 2**31 - 1))
_lists("Sort BinarySearch", calls="CompareTo")
_lists("Find FindLast", throws="", returns="default")
_lists("FindAll ConvertAll GetRange", returns="fresh")
_lists("Exists TrueForAll RemoveAll", throws="")
_lists("Insert RemoveAt", throws="ArgumentOutOfRange NotSupported")

_list = contracts(f"{_GENERIC}.List")
_list("Add AddRange Clear Contains Remove", throws="")
_list("this[] Insert RemoveAt .ctor", throws="ArgumentOutOfRange")
_list("IndexOf LastIndexOf FindIndex FindLastIndex", index_into="self")
_list("Slice", returns="fresh")

_array = contracts("System.Array")
_array("LongLength", throws="", length_of="self")
_array("GetLength GetLongLength", throws="IndexOutOfRange", within=(0, 2**31 - 57))
_array("GetUpperBound", throws="IndexOutOfRange", within=(-1, 2**31 - 58))
_array("GetLowerBound", throws="IndexOutOfRange", within=(0, 0))
_array("Rank", throws="", within=(1, 32))
_array("IndexOf LastIndexOf FindIndex FindLastIndex", index_into="array")
_array("Clear Resize CreateInstance", returns="default")
_array("Sort", changes="array keys items")

# These are windows on what they are made from.
_views = contracts(
    in_namespace("System", "Span ReadOnlySpan Memory ReadOnlyMemory ArraySegment MemoryExtensions")
    + in_namespace("System.Collections.ObjectModel", "Collection ReadOnlyCollection")
    + in_namespace("System.Collections.ObjectModel", "ReadOnlyDictionary")
    + in_namespace("System.Runtime.InteropServices", "CollectionsMarshal")
)
_views(".ctor Slice AsSpan AsMemory Span Array Trim TrimStart TrimEnd op_Implicit", keeps="*")
contracts("System.Runtime.InteropServices.CollectionsMarshal")("AsSpan", returns="")
contracts("System.Collections.ObjectModel.ObservableCollection", **PLAIN)
contracts("System.Span")("Clear", returns="default")
contracts("System.MemoryExtensions")("Count", calls="Equals", length_of="", within=(0, 2**31 - 1))
contracts("System.Buffers.ArrayPool", calls="")("Rent Return", returns="default")
contracts("System.Collections.BitArray")("Not And Or Xor LeftShift RightShift", keeps="self")
contracts(f"{_GENERIC}.SortedSet")("Min Max", returns="default")
contracts(f"{_GENERIC}.SortedSet")("GetViewBetween Reverse", keeps="self")
contracts(f"{_GENERIC}.LinkedList {_GENERIC}.LinkedListNode", keeps="*")
contracts(f"{_GENERIC}.LinkedList")("Find FindLast", calls="Equals")

_dictionary = contracts(f"{_GENERIC}.Dictionary")
_dictionary("this[]", throws="KeyNotFound")
_dictionary("Add", throws="Argument")
_dictionary("ContainsKey ContainsValue TryGetValue TryAdd Remove Clear", throws="")
contracts(f"{_GENERIC}.HashSet")("Add Contains Remove Clear", throws="")

_keyed = contracts(_SETS + _MAPS + _SORTED_MAPS + _ANY_MAP + f"{_GENERIC}.SortedSet")
contracts(_MAPS + _SORTED_MAPS + _ANY_MAP)("ContainsKey TryGetValue", finds="key")
_keyed("Remove TryRemove", resizes=(-1, 0))
_keyed("Clear ExceptWith RemoveWhere", resizes=(-(2**31), 0))

# Their items are plain objects, so no type parameter says that they are kept.
contracts(
    in_namespace("System.Collections", "ArrayList Queue Stack IList IDictionary Hashtable")
    + in_namespace("System.Collections", "SortedList"),
    keeps="*",
)
_array("GetValue SetValue", keeps="*")

_tuples = contracts(
    in_namespace("System", "Tuple ValueTuple TupleExtensions Collections.DictionaryEntry")
    + in_namespace(_GENERIC, "KeyValuePair"),
    **PLAIN,
)
_tuples(".ctor Create Deconstruct Key Value Item1 Item2 Item3 Item4 Item5 Item6 Item7", throws="")
_tuples("Equals GetHashCode", calls="Equals")
_tuples("GetHashCode", hashes=True)
_tuples("CompareTo", calls="CompareTo")
_tuples("ToString", calls="ToString")

contracts(
    in_namespace(_GENERIC, "IComparer Comparer")
    + in_namespace("System", "IComparable Collections.IComparer"),
    **PLAIN | Terms(calls="CompareTo"),
)("Create", keeps="*", lazy=True)
contracts(
    in_namespace(_GENERIC, "IEqualityComparer EqualityComparer") + "System.IEquatable",
    **PLAIN | Terms(calls="Equals"),
)("Create", keeps="*", lazy=True)

_enumerators = contracts(
    in_namespace(_GENERIC, "IEnumerable IEnumerator")
    + in_namespace("System.Collections", "IEnumerable IEnumerator"),
    reads="",
    calls="",
    returns="",
)
_enumerators("MoveNext Reset", keeps="", calls="kept")
# Before the first item and after the last.
_enumerators("Current", returns="default")


_sets = contracts(
    _SETS
    + in_namespace(_GENERIC, "SortedSet ISet IReadOnlySet")
    + in_namespace(_IMMUTABLE, "ImmutableSortedSet")
)
_sets("IsSubsetOf IsSupersetOf IsProperSubsetOf IsProperSupersetOf", order="ignores")
_sets("ExceptWith IntersectWith Overlaps SetEquals", order="ignores")
_sets(".ctor UnionWith SymmetricExceptWith", order="stores")
contracts(_SETS + _MAPS)(
    "ToImmutableHashSet ToFrozenSet ToImmutableDictionary ToFrozenDictionary", hashes=True
)
