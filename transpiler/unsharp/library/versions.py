"""`System.Version`."""

from functools import partial

from unsharp.flow.proofs.ranges import Ranges
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import nulls
from unsharp.model.catalog import LibraryType

version = LibraryType(
    "sealed class System.Version : IComparable, IComparable<Version>, IEquatable<Version>,"
    " ICloneable",
    "Version",
)
_PARTS = ("major", "minor", "build", "revision")


def _new(values: str, call: LibraryCall) -> str:
    is_valid = all(call.ctx.fact(Ranges).of(part)[0] >= 0 for part in call.arguments.values())
    return f"Version({values})" if is_valid else f"Version.of({values})"


def _compare(operator: str, call: LibraryCall) -> str:
    """Null comes before every version."""
    may_be_null = any(nulls.needs_guard(call.ctx, side) for side in call.arguments.values())
    is_plain = operator in ("==", "!=") or not may_be_null
    return f"{{v1}} {operator} {{v2}}" if is_plain else f"compare({{v1}}, {{v2}}) {operator} 0"


for count in (2, 3, 4):
    parameters = ", ".join(f"int {part}" for part in _PARTS[:count])
    values = ", ".join(f"{{{part}}}" for part in _PARTS[:count])
    version.add(f"Version({parameters})", partial(_new, values))
for part in _PARTS:
    version.add(f"int {part.title()} {{ get; }}", f"{{self}}.{part}")
for operator in ("==", "!=", "<", "<=", ">", ">="):
    version.add(
        f"static bool operator {operator}(Version? v1, Version? v2)", partial(_compare, operator)
    )

version.add("Version(string version)", "Version.parse({version})")
version.add("static Version Parse(string input)", "Version.parse({input})")
version.add(
    "static bool TryParse(string? input, out Version result)",
    "({result} := Version.try_parse({input})) is not None",
)
version.add("int CompareTo(Version value)", "compare({self}, {value})")
version.add("override string ToString()", "str({self})")
version.add("string ToString(int fieldCount)", "{self}.text({fieldCount})")


version.add("Version()", "Version(0, 0)")
version.add("object Clone()", "copy({self})")
version.add("bool Equals(Version? obj)", "{self} == {obj}")
version.add("int CompareTo(object? version)", "compare_objects({self}, {version})")
version.add("short MajorRevision { get; }", "{self}.revision >> 16")
version.add("short MinorRevision { get; }", "int16({self}.revision)")
