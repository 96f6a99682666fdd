"""`JsonDocument`, which is its root element, and the reader and the writer of tokens."""

from __future__ import annotations

from functools import partial

from unsharp.library.areas.tables import (
    TOKEN,
    add_async_forms,
    attributes,
    enumeration,
    finished,
    members,
    optional,
)
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import literals
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import contracts, in_namespace

_JSON = "System.Text.Json"
_SYNTAX = "JsonDocumentOptions options = default"

contracts(in_namespace(_JSON, "JsonDocument JsonElement JsonProperty"), reads="", calls="streams")
contracts(f"{_JSON}.JsonDocument")("ParseAsync", returns="awaitable")
contracts(f"{_JSON}.JsonElement")("GetArrayLength GetPropertyCount", within=(0, 2**31 - 1))
contracts(in_namespace(_JSON, "Utf8JsonWriter Utf8JsonReader"), reads="", calls="streams")

ENUMS = [
    enumeration(
        f"{_JSON}.JsonValueKind",
        "JsonValueKind",
        "Undefined Object Array String Number True False Null",
    ),
    enumeration(
        f"{_JSON}.JsonTokenType",
        "JsonTokenType",
        "None StartObject EndObject StartArray EndArray PropertyName Comment String Number True"
        " False Null",
    ),
]

syntax = LibraryType(
    f"struct {_JSON}.JsonDocumentOptions", "JsonSyntax", default="JsonSyntax()", takes_keywords=True
)
reader_syntax = LibraryType(
    f"struct {_JSON}.JsonReaderOptions", "JsonSyntax", default="JsonSyntax()", takes_keywords=True
)

document = LibraryType(f"sealed class {_JSON}.JsonDocument : IDisposable", "JsonElement")
_FROM_BYTES = optional("parse_json({utf8Json}...)", "options")
members(
    document,
    {
        f"static JsonDocument Parse(string json, {_SYNTAX})": optional(
            "parse_json({json}...)", "options"
        ),
        f"static JsonDocument Parse(ReadOnlyMemory<byte> utf8Json, {_SYNTAX})": _FROM_BYTES,
        "JsonElement RootElement { get; }": "{self}",
        "void Dispose()": "pass",
    },
)
members(
    document,
    {
        f"static JsonDocument Parse(Stream utf8Json, {_SYNTAX})": _FROM_BYTES,
        f"static Task<JsonDocument> ParseAsync(Stream utf8Json, {_SYNTAX}, {TOKEN} = default)": (
            finished(_FROM_BYTES)
        ),
        "static JsonDocument ParseValue(ref Utf8JsonReader reader)": "{reader}.take()",
        "void WriteTo(Utf8JsonWriter writer)": "{writer}.value({self})",
    },
    changes="world",
)


def _enumerator(items: str, call: LibraryCall) -> str:
    calls = call.ctx.program.nodes(bound.Call)
    is_stepped = any(
        each.owner == call.node.type and each.method.name == "MoveNext" for each in calls
    )
    return f"ListCursor({items})" if is_stepped else items


element = LibraryType(
    f"readonly struct {_JSON}.JsonElement", "JsonElement", default="JsonElement()"
)
members(
    element,
    {
        "JsonValueKind ValueKind { get; }": "{self}.kind",
        "JsonElement this[int index] { get; }": "{self}[{index}]",
        "JsonElement GetProperty(string propertyName)": "{self}[{propertyName}]",
        "bool TryGetProperty(string propertyName, out JsonElement value)": lambda call: (
            "%s({value} := {self}.get({propertyName}))" % ("" if call.is_condition else "bool")
        ),
        "int GetArrayLength()": "len({self}.array())",
        "int GetPropertyCount()": "len({self}.items())",
        "ArrayEnumerator EnumerateArray()": partial(_enumerator, "{self}.array()"),
        "ObjectEnumerator EnumerateObject()": partial(_enumerator, "{self}.items()"),
        "static JsonElement Parse(string json, JsonDocumentOptions options = default)": optional(
            "parse_json({json}...)", "options"
        ),
        "string GetRawText()": "{self}.raw",
        "byte[] GetBytesFromBase64()": "{self}.to(bytes)",
        "bool ValueEquals(string? text)": "{self}.to(str) == {text}",
        "JsonElement Clone()": "{self}",
        "override string ToString()": "str({self})",
        "static bool DeepEquals(JsonElement element1, JsonElement element2)": (
            "nodes_equal({element1}, {element2})"
        ),
    },
)
element.add("void WriteTo(Utf8JsonWriter writer)", "{writer}.value({self})", changes="world")
ENUMERATORS = [
    LibraryType(f"struct {_JSON}.JsonElement.{name} : IEnumerable<{item}>", "list", f"list[{item}]")
    for name, item in (("ArrayEnumerator", "JsonElement"), ("ObjectEnumerator", "JsonProperty"))
]

for _table, _item in zip(ENUMERATORS, ("JsonElement", "JsonProperty"), strict=True):
    _table.add("bool MoveNext()", "{self}.advance()", changes="self")
    _table.add(f"{_item} Current {{ get; }}", "{self}.current")
for _table in (syntax, reader_syntax):
    attributes(
        _table,
        {
            "JsonCommentHandling CommentHandling": "comments",
            "bool AllowTrailingCommas": "trailing_commas",
            "int MaxDepth": "max_depth",
        },
    )

named = LibraryType(f"readonly struct {_JSON}.JsonProperty", "JsonProperty")
attributes(named, {"string Name": "name", "JsonElement Value": "value"}, "get;")
named.add("bool NameEquals(string? text)", "{self}.name == {text}")
named.add("override string ToString()", "str({self})")
named.add(
    "void WriteTo(Utf8JsonWriter writer)",
    "{writer}.member({self}.name, {self}.value)",
    changes="world",
)

reader = LibraryType(f"struct {_JSON}.Utf8JsonReader", "JsonReader")
reader.add(
    "Utf8JsonReader(ReadOnlySpan<byte> jsonData, JsonReaderOptions options = default)",
    optional("JsonReader({jsonData}...)", "options"),
)
attributes(reader, {"JsonTokenType TokenType": "token", "int CurrentDepth": "depth"}, "get;")
members(reader, {"bool Read()": "{self}.read()", "void Skip()": "{self}.skip()"}, changes="self")
reader.add("bool ValueTextEquals(string? text)", "{self}.to(str) == {text}")


def _with_kind(template: str, kind: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        call.bind("decimals", literals.decimal_class(call.ctx))
        return template % kind

    return rule


for _type, _name, _kind, _zero in (
    ("string?", "String", "str", ""),
    ("bool", "Boolean", "bool", ""),
    ("int", "Int32", "int", "0"),
    ("long", "Int64", "Int64", "0"),
    ("byte", "Byte", "Byte", ""),
    ("short", "Int16", "Int16", ""),
    ("uint", "UInt32", "UInt32", ""),
    ("ulong", "UInt64", "UInt64", ""),
    ("double", "Double", "float", "0.0"),
    ("float", "Single", "Single", ""),
    ("decimal", "Decimal", "{decimals}", "{decimals}(0)"),
    ("DateTime", "DateTime", "datetime", "datetime.min"),
    ("DateTimeOffset", "DateTimeOffset", 'Annotated[datetime, "offset"]', ""),
    ("Guid", "Guid", "uuid.UUID", "uuid.UUID(int=0)"),
):
    for _table in (element, reader):
        _table.add(f"{_type} Get{_name}()", _with_kind("{self}.to(%s)", _kind))
        if _zero:
            _found = "found = {self}.try_to(%s)\n"
            _table.add(
                f"bool TryGet{_name}(out {_type} value)",
                _with_kind(
                    f"{_found}{{value}} = {_zero} if found is None else found\nfound is not None",
                    _kind,
                ),
            )

style = LibraryType(
    f"struct {_JSON}.JsonWriterOptions", "JsonStyle", default="JsonStyle()", takes_keywords=True
)
attributes(style, {"bool Indented": "indented", "JavaScriptEncoder? Encoder": "escape"})

writer = LibraryType(
    f"sealed class {_JSON}.Utf8JsonWriter : IDisposable", "JsonWriter", is_context=True
)
writer.add(
    "Utf8JsonWriter(Stream utf8Json, JsonWriterOptions options = default)",
    optional("JsonWriter({utf8Json}...)", "options"),
)
_WRITES: dict[str, Translation] = {
    "void WritePropertyName(string propertyName)": "{self}.name({propertyName})",
    "void WriteNull(string propertyName)": "{self}.member({propertyName}, None)",
    "void WriteNullValue()": "{self}.value(None)",
    "void WriteRawValue(string json, bool skipInputValidation = false)": "{self}.raw({json})",
    "void WriteBase64String(string propertyName, ReadOnlySpan<byte> bytes)": (
        "{self}.member({propertyName}, bytes({bytes}))"
    ),
    "void Flush()": "{self}.flush()",
    "void Dispose()": "{self}.flush()",
}
for _name, _brackets in (("Object", "{}"), ("Array", "[]")):
    _WRITES |= {
        f"void WriteStart{_name}()": f'{{self}}.start("{_brackets}")',
        f"void WriteStart{_name}(string propertyName)": (
            f'{{self}}.start("{_brackets}", {{propertyName}})'
        ),
        f"void WriteEnd{_name}()": f'{{self}}.end("{_brackets[1]}")',
    }
for _name, _types in {
    "String": ("string?", "DateTime", "DateTimeOffset", "Guid"),
    "Number": ("int", "long", "double", "float", "decimal"),
    "Boolean": ("bool",),
}.items():
    for _type in _types:
        _value = "Single({value})" if _type == "float" else "{value}"
        _WRITES |= {
            f"void Write{_name}(string propertyName, {_type} value)": (
                f"{{self}}.member({{propertyName}}, {_value})"
            ),
            f"void Write{_name}Value({_type} value)": f"{{self}}.value({_value})",
        }
members(writer, _WRITES, changes="self world")
add_async_forms(writer, ["void Flush()"], f"{TOKEN} = default")
