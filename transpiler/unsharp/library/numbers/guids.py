"""`Guid`, which is a `uuid.UUID`."""

import re

from unsharp.library.numbers import members
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType

guid = LibraryType(
    "struct System.Guid : IComparable, IComparable<Guid>, IEquatable<Guid>, IFormattable",
    "uuid.UUID",
    default="uuid.UUID(int=0)",
)
guid.add("static Guid NewGuid()", "uuid.uuid4()", changes="world")
guid.add("static Guid CreateVersion7()", "guid_at(datetime.now(UTC))", changes="world")
guid.add("static Guid CreateVersion7(DateTimeOffset time)", "guid_at({time})", changes="world")
guid.add("bool Equals(Guid g)", members.equals)
members.add_try_format(guid, provider="")
for operator in "==", "!=", "<", "<=", ">", ">=":
    guid.add(f"static bool operator {operator}(Guid a, Guid b)", f"{{a}} {operator} {{b}}")

_BYTES = ", ".join(f"byte {name}" for name in "defghijk")
_TAIL = f"[{', '.join(f'{{{name}}}' for name in 'defghijk')}]"
for signature, python in {
    "static readonly Guid Empty": "uuid.UUID(int=0)",
    "static Guid AllBitsSet { get; }": "uuid.UUID(int=2**128 - 1)",
    "Guid(byte[] b)": "guid_from_bytes({b})",
    "Guid(ReadOnlySpan<byte> b)": "guid_from_bytes({b})",
    "Guid(ReadOnlySpan<byte> b, bool bigEndian)": "guid_from_bytes({b}, {bigEndian})",
    "Guid(int a, short b, short c, byte[] d)": "guid_from_parts({a}, {b}, {c}, {d})",
    f"Guid(int a, short b, short c, {_BYTES})": f"guid_from_parts({{a}}, {{b}}, {{c}}, {_TAIL})",
    f"Guid(uint a, ushort b, ushort c, {_BYTES})": f"guid_from_parts({{a}}, {{b}}, {{c}}, {_TAIL})",
    "override string ToString()": "str({self})",
    "int CompareTo(Guid value)": "({self} > {value}) - ({self} < {value})",
    "int CompareTo(object? value)": "compare_objects({self}, {value})",
    "byte[] ToByteArray()": "list({self}.bytes_le)",
    "byte[] ToByteArray(bool bigEndian)": "list({self}.bytes if {bigEndian} else {self}.bytes_le)",
    "int Version { get; }": "{self}.int >> 76 & 15",
    "int Variant { get; }": "{self}.int >> 60 & 15",
}.items():
    guid.add(signature, python)
guid.add(
    "bool TryWriteBytes(Span<byte> destination)",
    "try_write({destination}, {self}.bytes_le) > 0",
    changes="destination",
)


@guid.rule("string ToString(string? format)", "string ToString(string? format, IFormatProvider? p)")
def _text(call: LibraryCall) -> str:
    forms = {"N": "{self}.hex", "D": "str({self})"}
    return forms.get((call.constant("format") or "").upper(), "format_guid({self}, {format})")


def _parse(call: LibraryCall) -> str:
    if "format" in call:
        return 'parse_guid({input}, checked_argument({format}, "format"))'
    written = call.constant("input") or ""
    is_plain = re.fullmatch("(?i)[0-9a-f]{8}(-[0-9a-f]{4}){4}[0-9a-f]{8}", written)
    return "uuid.UUID({input})" if is_plain else "parse_guid({input})"


def _try_parse(call: LibraryCall) -> str:
    attempt = f"try_parse_guid({{input}}{', {format}' * ('format' in call)})"
    return f"parsed = {attempt}\n{{result}} = parsed or uuid.UUID(int=0)\nparsed is not None"


guid.add("Guid(string input)", _parse)
for text in "string", "ReadOnlySpan<char>":
    for exact, more in ("", ""), ("", ", IFormatProvider? provider"), ("Exact", f", {text} format"):
        guid.add(f"static Guid Parse{exact}({text} input{more})", _parse)
        guid.add(f"static bool TryParse{exact}({text} input{more}, out Guid result)", _try_parse)
