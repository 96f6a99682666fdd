"""`System.Version`."""

from unsharp.model.catalog import LibraryType

version = LibraryType(
    "sealed class System.Version : IComparable, IComparable<Version>, IEquatable<Version>",
    "Version",
)
_PARTS = ("major", "minor", "build", "revision")

for count in (2, 3, 4):
    parameters = ", ".join(f"int {part}" for part in _PARTS[:count])
    values = ", ".join(f"{{{part}}}" for part in _PARTS[:count])
    version.add(f"Version({parameters})", f"Version({values})")
for part in _PARTS:
    version.add(f"int {part.title()} {{ get; }}", f"{{self}}.{part}")
for operator in ("==", "!=", "<", "<=", ">", ">="):
    version.add(
        f"static bool operator {operator}(Version v1, Version v2)", f"{{v1}} {operator} {{v2}}"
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
