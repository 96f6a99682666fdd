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

# A query of these runs as a plain one does. The ordered ones can be given to `ThenBy`.
QUERYABLES = [
    LibraryType(header, "Iterable", "Iterable[{T}]")
    for header in (
        "interface System.Linq.IQueryable<out T> : IEnumerable<T>",
        "interface System.Linq.IOrderedQueryable<out T> : IOrderedEnumerable<T>",
        "class System.Linq.OrderedParallelQuery<T> : IOrderedEnumerable<T>",
    )
]
QUERYABLE = LibraryType("static class System.Linq.Queryable")
LOOKUP_CLASS = LibraryType(
    "class System.Linq.Lookup<TKey, TElement>", "Lookup", "Lookup[{TKey}, {TElement}]"
)
