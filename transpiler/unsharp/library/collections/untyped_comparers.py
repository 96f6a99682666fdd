"""The comparers of `System.Collections`, and the structural comparison of tuples and arrays."""

from unsharp.library.collections import comparers
from unsharp.model.catalog import LibraryType

_PLAIN = "System.Collections"

EQUALITY = LibraryType(f"interface {_PLAIN}.IEqualityComparer", hint="EqualityComparer[Any]")
EQUALITY.add("bool Equals(object? x, object? y)", "{self}.equals({x}, {y})", calls="*")
EQUALITY.add("int GetHashCode(object obj)", "{self}.get_hash_code({obj})", calls="*")

ORDER = LibraryType(f"sealed class {_PLAIN}.Comparer", hint="Comparer[Any]")
for _name in ("Default", "DefaultInvariant"):
    ORDER.add(f"static readonly Comparer {_name}", "FunctionComparer(compare_objects)")

_CASELESS = "StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE)"
CASELESS = LibraryType(f"class {_PLAIN}.CaseInsensitiveComparer", hint="Comparer[Any]")
CASELESS.add("CaseInsensitiveComparer()", _CASELESS)
CASELESS.add("CaseInsensitiveComparer(CultureInfo culture)", f"{_CASELESS[:-1]}, {{culture}})")
CASELESS.add("static CaseInsensitiveComparer Default { get; }", _CASELESS)
CASELESS.add(
    "static CaseInsensitiveComparer DefaultInvariant { get; }",
    _CASELESS.replace("CURRENT", "INVARIANT"),
)

STRUCTURAL = LibraryType(f"static class {_PLAIN}.StructuralComparisons")
STRUCTURAL.add("static IComparer StructuralComparer { get; }", "STRUCTURAL_ORDER")
STRUCTURAL.add(
    "static IEqualityComparer StructuralEqualityComparer { get; }", "STRUCTURAL_EQUALITY"
)
EQUATABLE = LibraryType(f"interface {_PLAIN}.IStructuralEquatable", hint="Sequence[Any]")
EQUATABLE.add(
    "bool Equals(object? other, IEqualityComparer comparer)",
    "items_equal({self}, {other}, {comparer})",
)
EQUATABLE.add(
    "int GetHashCode(IEqualityComparer comparer)",
    "hash_code(tuple(map({comparer}.get_hash_code, {self})))",
)
COMPARABLE = LibraryType(f"interface {_PLAIN}.IStructuralComparable", hint="Sequence[Any]")
COMPARABLE.add(
    "int CompareTo(object? other, IComparer comparer)", "compare_items({self}, {other}, {comparer})"
)

comparers.REFERENCE_EQUALITY.add("bool Equals(object? x, object? y)", "{x} is {y}")

MAKERS = LibraryType(f"class {_PLAIN}.Specialized.CollectionsUtil")
MAKERS.add("static Hashtable CreateCaseInsensitiveHashtable()", f"KeyedDict(comparer={_CASELESS})")
MAKERS.add(
    "static SortedList CreateCaseInsensitiveSortedList()", f"SortedDict(key={_CASELESS}.key)"
)
