"""The types of LINQ. The other modules of this package give them their members."""

from unsharp.model.catalog import LibraryType

LINQ = LibraryType("static class System.Linq.Enumerable")
ORDERED = LibraryType(
    "interface System.Linq.IOrderedEnumerable<out T> : IEnumerable<T>", "Iterable", "Iterable[{T}]"
)
GROUPING = LibraryType(
    "interface System.Linq.IGrouping<out TKey, out TElement> : IEnumerable<TElement>",
    "Grouping",
    "Grouping[{TKey}, {TElement}]",
)
LOOKUP = LibraryType(
    "interface System.Linq.ILookup<TKey, TElement> : IEnumerable<IGrouping<TKey, TElement>>",
    "Lookup",
    "Lookup[{TKey}, {TElement}]",
)
PARALLEL_QUERY = LibraryType(
    "class System.Linq.ParallelQuery<T> : IEnumerable<T>", "Iterable", "Iterable[{T}]"
)
PARALLEL = LibraryType("static class System.Linq.ParallelEnumerable")
