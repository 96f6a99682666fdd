"""`SearchValues<T>` of characters or bytes, which is a `frozenset`."""

from unsharp.model.catalog import LibraryType

factory = LibraryType("static class System.Buffers.SearchValues")
for item in "char", "byte":
    factory.add(
        f"static SearchValues<{item}> Create(params ReadOnlySpan<{item}> values)",
        "frozenset({values})",
    )

values = LibraryType("class System.Buffers.SearchValues<T>", "frozenset", "frozenset[{T}]")
values.add("bool Contains(T value)", "{value} in {self}")

searches = LibraryType("static class System.MemoryExtensions")
for suffix, test in ("", "item in {values}"), ("Except", "item not in {values}"):
    places = f"(n for n, item in enumerate({{span}}) if {test})"
    for head, python in {
        "bool ContainsAny": f"any({test} for item in {{span}})",
        "int IndexOfAny": f"next({places}, -1)",
        "int LastIndexOfAny": f"max({places}, default=-1)",
    }.items():
        searches.add(
            f"static {head}{suffix}<T>(this ReadOnlySpan<T> span, SearchValues<T> values)", python
        )
