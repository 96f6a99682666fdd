"""`JsonSerializer`, its options and its converters."""

from __future__ import annotations

from unsharp.library.areas.json.uses import bind_shape, read_shape, written_shape
from unsharp.library.areas.tables import (
    TOKEN,
    attributes,
    enumeration,
    finished,
    given,
    members,
    optional,
)
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import surrogates
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import Terms, contracts, in_namespace

_JSON, _PARTS = "System.Text.Json", "System.Text.Json.Serialization"
_OPTIONS = "JsonSerializerOptions? options = null"
SERIALIZING = Terms(keeps="", calls="serializers Equals CompareTo streams", reads="")

contracts(f"{_JSON}.JsonSerializer", **SERIALIZING)
contracts(f"{_JSON}.JsonSerializer")(
    "SerializeAsync DeserializeAsync", returns="awaitable default computed"
)
contracts(in_namespace(_JSON, "JsonSerializerOptions JsonException"), reads="", calls="", throws="")
contracts(f"{_JSON}.JsonNamingPolicy", reads="", calls="serializers", keeps="")


def _dumping(template: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        dumped = f"dump_json({{value}}{given(call, 'options')}{written_shape(call)})"
        return template % dumped

    return rule


def _loading(source: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        kind = read_shape(call, argument="returnType")
        data = surrogates.outgoing(call.ctx, source) if source == "{json}" else source
        return f"load_json({data}, {kind}{given(call, 'options')})"

    return rule


def _to_writer(call: LibraryCall) -> str:
    return f"write_json({{writer}}, {{value}}{given(call, 'options')}{written_shape(call)})"


serializer = LibraryType(f"static class {_JSON}.JsonSerializer")
_VALUE = f"TValue value, {_OPTIONS}"
_READ = "static TValue? Deserialize<TValue>"
members(
    serializer,
    {
        f"static string Serialize<TValue>({_VALUE})": _dumping("%s"),
        f"static string Serialize(object? value, Type inputType, {_OPTIONS})": optional(
            "dump_json({value}...)", "options"
        ),
        f"static byte[] SerializeToUtf8Bytes<TValue>({_VALUE})": _dumping("list(%s.encode())"),
        f"static JsonElement SerializeToElement<TValue>({_VALUE})": _dumping("parse_json(%s)"),
        f"static JsonDocument SerializeToDocument<TValue>({_VALUE})": _dumping("parse_json(%s)"),
        f"static JsonNode? SerializeToNode<TValue>({_VALUE})": _dumping("parse_json_node(%s)"),
        f"{_READ}(string json, {_OPTIONS})": _loading("{json}"),
        f"static object? Deserialize(string json, Type returnType, {_OPTIONS})": _loading("{json}"),
        f"{_READ}(ReadOnlySpan<byte> utf8Json, {_OPTIONS})": _loading("{utf8Json}"),
        f"{_READ}(this JsonElement element, {_OPTIONS})": _loading("{element}"),
        f"{_READ}(this JsonDocument document, {_OPTIONS})": _loading("{document}"),
        f"{_READ}(this JsonNode? node, {_OPTIONS})": _loading("dump_json({node})"),
    },
)
_WRITE = _dumping("{utf8Json}.write(%s.encode())")
members(
    serializer,
    {
        f"static void Serialize<TValue>(Stream utf8Json, {_VALUE})": _WRITE,
        f"static void Serialize<TValue>(Utf8JsonWriter writer, {_VALUE})": _to_writer,
        f"static Task SerializeAsync<TValue>(Stream utf8Json, {_VALUE}, {TOKEN} = default)": (
            finished(_WRITE)
        ),
        f"{_READ}(Stream utf8Json, {_OPTIONS})": _loading("{utf8Json}"),
        f"{_READ}(ref Utf8JsonReader reader, {_OPTIONS})": _loading("{reader}.take()"),
        f"static ValueTask<TValue?> DeserializeAsync<TValue>(Stream utf8Json, {_OPTIONS},"
        f" {TOKEN} = default)": finished(_loading("{utf8Json}")),
    },
    changes="world",
)

options = LibraryType(
    f"sealed class {_JSON}.JsonSerializerOptions", "JsonOptions", takes_keywords=True
)
members(
    options,
    {
        "JsonSerializerOptions()": "JsonOptions()",
        "JsonSerializerOptions(JsonSerializerOptions options)": "{options}.copy()",
        "JsonSerializerOptions(JsonSerializerDefaults defaults)": lambda call: {
            0: "JsonOptions()",
            1: "WEB_JSON.copy()",
        }.get(call.constant("defaults"), "(WEB_JSON if {defaults} else JsonOptions()).copy()"),
        "static JsonSerializerOptions Default { get; }": "JsonOptions()",
        "static JsonSerializerOptions Web { get; }": "WEB_JSON",
        "IList<JsonConverter> Converters { get; }": "{self}.converters",
    },
)
attributes(
    options,
    {
        "bool WriteIndented": "indented",
        "int IndentSize": "indent_size",
        "char IndentCharacter": "indent_char",
        "JavaScriptEncoder? Encoder": "escape",
        "JsonNamingPolicy? PropertyNamingPolicy": "naming",
        "JsonNamingPolicy? DictionaryKeyPolicy": "key_naming",
        "bool PropertyNameCaseInsensitive": "ignore_case",
        "JsonIgnoreCondition DefaultIgnoreCondition": "omit",
        "bool IncludeFields": "include_fields",
        "bool IgnoreReadOnlyProperties": "skip_read_only",
        "JsonUnmappedMemberHandling UnmappedMemberHandling": "refuse_unknown",
        "JsonNumberHandling NumberHandling": "numbers",
        "ReferenceHandler? ReferenceHandler": "references",
        "JsonCommentHandling ReadCommentHandling": "comments",
        "bool AllowTrailingCommas": "trailing_commas",
        "int MaxDepth": "max_depth",
    },
)

options.add(
    "bool IgnoreNullValues { set; }",
    "",
    setter="{self}.omit = JsonIgnoreCondition(3 if {value} else 0)",
)

ENUMS = [
    enumeration(f"{_JSON}.JsonSerializerDefaults", "", "General Web"),
    enumeration(f"{_JSON}.JsonCommentHandling", "JsonCommentHandling", "Disallow Skip"),
    enumeration(f"{_PARTS}.JsonUnmappedMemberHandling", "", "Skip Disallow"),
    enumeration(
        f"{_PARTS}.JsonIgnoreCondition",
        "JsonIgnoreCondition",
        "Never Always WhenWritingDefault WhenWritingNull",
    ),
    enumeration(
        f"{_PARTS}.JsonNumberHandling",
        "JsonNumberHandling",
        "Strict AllowReadingFromString WriteAsString AllowNamedFloatingPointLiterals=4",
    ),
]

references = LibraryType(f"abstract class {_PARTS}.ReferenceHandler", hint="str")
references.add("static ReferenceHandler Preserve { get; }", '"preserve"')
references.add("static ReferenceHandler IgnoreCycles { get; }", '"cut"')

naming = LibraryType(f"abstract class {_JSON}.JsonNamingPolicy", "NamingPolicy")
naming.add("abstract string ConvertName(string name)", "{self}.convert_name({name})")
for _name, _python in {
    "CamelCase": "CAMEL_CASE",
    "SnakeCaseLower": "SNAKE_CASE",
    "SnakeCaseUpper": "SNAKE_CASE_UPPER",
    "KebabCaseLower": "KEBAB_CASE",
    "KebabCaseUpper": "KEBAB_CASE_UPPER",
}.items():
    naming.add(f"static JsonNamingPolicy {_name} {{ get; }}", _python)

any_converter = LibraryType(f"abstract class {_PARTS}.JsonConverter", hint="JsonConverter[Any]")
converter = LibraryType(
    f"abstract class {_PARTS}.JsonConverter<T> : JsonConverter",
    "JsonConverter",
    "JsonConverter[{T}]",
)
members(
    converter,
    {
        "abstract T? Read(ref Utf8JsonReader reader, Type typeToConvert,"
        " JsonSerializerOptions options)": "{self}.read({reader}, {typeToConvert}, {options})",
        "abstract void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)": (
            "{self}.write({writer}, {value}, {options})"
        ),
        "virtual bool HandleNull { get; }": "{self}.handle_null",
    },
)

by_name = LibraryType(f"class {_PARTS}.JsonStringEnumConverter : JsonConverter", "EnumsByName")
by_name.add("JsonStringEnumConverter()", "EnumsByName()")
one_by_name = LibraryType(
    f"class {_PARTS}.JsonStringEnumConverter<TEnum> : JsonConverter", "EnumsByName"
)
one_by_name.add(
    "JsonStringEnumConverter()",
    lambda call: f"EnumsByName(only={bind_shape(call, call.type_argument('TEnum'))})",
)


@by_name.rule(
    "JsonStringEnumConverter(JsonNamingPolicy? namingPolicy = null, bool allowIntegerValues = true)"
)
def _by_name(call: LibraryCall) -> str:
    is_usual = call.constant("allowIntegerValues") is True
    return (
        f"EnumsByName({{namingPolicy}}{', allows_numbers={allowIntegerValues}' * (not is_usual)})"
    )


error = LibraryType(f"class {_JSON}.JsonException : Exception")
attributes(
    error,
    {"string? Path": "path", "long? LineNumber": "line", "long? BytePositionInLine": "column"},
    "get;",
)

encoder = LibraryType(
    "abstract class System.Text.Encodings.Web.JavaScriptEncoder : TextEncoder",
    hint="Callable[[str], str]",
)
encoder.add("static JavaScriptEncoder Default { get; }", "escape_json")
encoder.add("static JavaScriptEncoder UnsafeRelaxedJsonEscaping { get; }", "escape_json_relaxed")
encoder.add(
    "static JavaScriptEncoder Create(params UnicodeRange[] allowedRanges)",
    "json_escaper(*{allowedRanges})",
)
unicode_range = LibraryType("sealed class System.Text.Unicode.UnicodeRange", hint="range")
ranges = LibraryType("static class System.Text.Unicode.UnicodeRanges")
for _name, _python in {
    "All": "range(0x10000)",
    "BasicLatin": "range(0x80)",
    "Latin1Supplement": "range(0x80, 0x100)",
    "Cyrillic": "range(0x400, 0x500)",
    "CjkUnifiedIdeographs": "range(0x4E00, 0xA000)",
}.items():
    ranges.add(f"static UnicodeRange {_name} {{ get; }}", _python)
