"""The structs for dates and times. Their Python classes compare as they do."""

from unsharp.model.catalog import LibraryType


def _ordered_struct(name: str, python: str, default: str) -> LibraryType:
    bases = f"IComparable, IComparable<{name}>, IEquatable<{name}>, IFormattable"
    bases += ", IConvertible" * (name == "DateTime")
    table = LibraryType(f"readonly struct System.{name} : {bases}", python, default=default)
    for operator in ("==", "!=", "<", "<=", ">", ">="):
        table.add(f"static bool operator {operator}({name} a, {name} b)", f"{{a}} {operator} {{b}}")
    table.add(f"bool Equals({name} value)", "{self} == {value}")
    table.add(f"int CompareTo({name} value)", "({self} > {value}) - ({self} < {value})")
    if name != "DateTimeOffset":
        table.add("int CompareTo(object? value)", "compare_objects({self}, {value})")
    if not name.endswith("Only"):
        table.add(f"static bool Equals({name} a, {name} b)", "{a} == {b}")
        table.add(f"static int Compare({name} a, {name} b)", "({a} > {b}) - ({a} < {b})")
    return table


span = _ordered_struct("TimeSpan", "timedelta", "timedelta()")
date_time = _ordered_struct("DateTime", "datetime", "datetime.min")
with_offset = _ordered_struct("DateTimeOffset", "datetime", "datetime.min.replace(tzinfo=UTC)")
date_only = _ordered_struct("DateOnly", "date", "date.min")
time_only = _ordered_struct("TimeOnly", "time", "time()")

DATES_AND_TIMES = {
    "DateTime": date_time,
    "DateTimeOffset": with_offset,
    "DateOnly": date_only,
    "TimeOnly": time_only,
}
