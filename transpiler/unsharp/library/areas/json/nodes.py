"""`JsonNode`. An object is a `dict`, an array a `list`, and a value stands for itself."""

from __future__ import annotations

from functools import partial

from unsharp.flow.collections.collection_kinds import library_name
from unsharp.library.areas.json.uses import bind_shape
from unsharp.library.areas.tables import (
    may_catch,
    members,
    optional,
)
from unsharp.library.collections import operands
from unsharp.lowering.exception_kinds import INVALID_OPERATION
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import defaults
from unsharp.model import types
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import contracts, in_namespace

_NODES = "System.Text.Json.Nodes"
_OPTIONS = "JsonNodeOptions? options = null"

contracts(in_namespace(_NODES, "JsonNode JsonObject JsonArray JsonValue"), reads="", calls="")

node = LibraryType(f"abstract class {_NODES}.JsonNode", "JsonNode", "Any")
options = LibraryType(f"struct {_NODES}.JsonNodeOptions")
json_object = LibraryType(
    f"sealed class {_NODES}.JsonObject : JsonNode, IDictionary<string, JsonNode?>",
    "dict",
    "dict[str, Any]",
)
json_array = LibraryType(
    f"sealed class {_NODES}.JsonArray : JsonNode, IList<JsonNode?>", "list", "list[Any]"
)
leaf = LibraryType(f"abstract class {_NODES}.JsonValue : JsonNode", "JsonValue", "Any")


def _checked(template: str, type_name: str, check: str) -> Translation:
    """`%s` is the receiver, which Python checks by itself unless a handler could tell."""

    def rule(call: LibraryCall) -> str:
        is_known = library_name(call.type_of("self")) == type_name
        is_known = is_known or not may_catch(call, INVALID_OPERATION)
        return template % ("{self}" if is_known else f"{check}({{self}})")

    return rule


def _get_value(call: LibraryCall) -> str:
    return f"json_value({{self}}, {bind_shape(call, call.type_argument('T'))})"


def _held(name: str, call: LibraryCall) -> str:
    """A `float` must be written with its own digits."""
    return f"Single({{{name}}})" if call.type_of(name) == types.FLOAT else f"{{{name}}}"


def _cast(call: LibraryCall) -> str:
    type_ = call.member.type
    value = f"json_value({{value}}, {bind_shape(call, types.without_nullable(type_))})"
    return f"None if {{value}} is None else {value}" if types.can_be_null(type_) else value


node.add(
    "JsonNode? this[string propertyName] { get; set; }",
    _checked("%s.get({propertyName})", "JsonObject", "json_object"),
    setter=_checked("%s[{propertyName}] = {value}", "JsonObject", "json_object"),
)
node.add(
    "JsonNode? this[int index] { get; set; }",
    "json_item({self}, {index})",
    setter="json_item({self}, {index})\n{self}[{index}] = {value}",
)
members(
    node,
    {
        "static JsonNode? Parse(string json, JsonNodeOptions? nodeOptions = null,"
        " JsonDocumentOptions documentOptions = default)": optional(
            "parse_json_node({json}...)", "documentOptions"
        ),
        "static JsonNode? Parse(Stream utf8Json, JsonNodeOptions? nodeOptions = null,"
        " JsonDocumentOptions documentOptions = default)": optional(
            "parse_json_node({utf8Json}...)", "documentOptions"
        ),
        "JsonObject AsObject()": "json_object({self})",
        "JsonArray AsArray()": "json_array({self})",
        "JsonValue AsValue()": "json_leaf({self})",
        "T GetValue<T>()": _get_value,
        "JsonValueKind GetValueKind()": "node_kind({self})",
        "JsonNode DeepClone()": "clone_node({self})",
        "static bool DeepEquals(JsonNode? node1, JsonNode? node2)": "nodes_equal({node1}, {node2})",
        "string ToJsonString(JsonSerializerOptions? options = null)": optional(
            "node_json({self}...)", "options"
        ),
        "override string ToString()": "node_text({self})",
    },
)
for _type in ("string?", "bool", "int", "long", "double", "float", "decimal", "DateTime", "Guid"):
    node.add(f"static implicit operator JsonNode({_type} value)", partial(_held, "value"))
    node.add(f"static explicit operator {_type}(JsonNode value)", _cast)
    if _type not in ("float", "Guid"):
        _made = "JsonValue?" if "?" in _type else "JsonValue"
        leaf.add(f"static {_made} Create({_type} value, {_OPTIONS})", "{value}")
for _type in ("bool?", "int?", "long?", "double?", "decimal?", "DateTime?"):
    node.add(f"static implicit operator JsonNode?({_type} value)", "{value}")
    node.add(f"static explicit operator {_type}(JsonNode? value)", _cast)


@leaf.rule("bool TryGetValue<T>(out T value)")
def _try_get_value(call: LibraryCall) -> str:
    type_ = call.type_argument("T")
    call.bind("zero", defaults.default_value(call.ctx, type_))
    return (
        f"found = try_json_value({{self}}, {bind_shape(call, type_)})\n"
        "{value} = {zero} if found is None else found\nfound is not None"
    )


members(
    json_object,
    {
        f"JsonObject({_OPTIONS})": "{}",
        "int Count { get; }": "len({self})",
        "JsonObject(IEnumerable<KeyValuePair<string, JsonNode?>> properties,"
        f" {_OPTIONS})": operands.with_items("dict({properties})", "properties"),
        "bool ContainsKey(string propertyName)": "{propertyName} in {self}",
        "bool TryGetPropertyValue(string propertyName, out JsonNode? jsonNode)": (
            "{jsonNode} = {self}.get({propertyName})\n{propertyName} in {self}"
        ),
        "void Add(string propertyName, JsonNode? value)": (
            "add_property({self}, {propertyName}, {value})"
        ),
        "void Clear()": "{self}.clear()",
    },
)
json_object.add(
    "bool Remove(string propertyName)",
    lambda call: (
        "{self}.pop({propertyName}, None)"
        if call.is_statement
        else "{self}.pop({propertyName}, ...) is not ..."
    ),
    changes="self",
)
members(
    json_array,
    {
        f"JsonArray({_OPTIONS})": "[]",
        "JsonArray(params JsonNode?[] items)": "[*{items}]",
        "int Count { get; }": "len({self})",
        "void Add(JsonNode? item)": "{self}.append({item})",
        "void Add<T>(T value)": lambda call: f"{{self}}.append({_held('value', call)})",
        "void Insert(int index, JsonNode? item)": (
            "json_item([*{self}, None], {index})\n{self}.insert({index}, {item})"
        ),
        "void RemoveAt(int index)": "json_item({self}, {index})\ndel {self}[{index}]",
        "void Clear()": "{self}.clear()",
        "IEnumerable<T> GetValues<T>()": lambda call: (
            f"[json_value(item, {bind_shape(call, call.type_argument('T'))}) for item in {{self}}]"
        ),
    },
)
node.add(
    "void WriteTo(Utf8JsonWriter writer, JsonSerializerOptions? options = null)",
    "{writer}.value({self})",
    changes="world",
)
json_object.add(
    "bool TryAdd(string propertyName, JsonNode? value)",
    "is_new = {propertyName} not in {self}\n{self}.setdefault({propertyName}, {value})\nis_new",
    changes="self",
)
json_array.add(
    "bool Remove(JsonNode? item)",
    "found = [index for index, each in enumerate({self}) if each is {item}]\n"
    "if found: del {self}[found[0]]\nlen(found) > 0",
    changes="self",
)
json_array.add(
    "int RemoveAll(Func<JsonNode?, bool> match)",
    "count = len({self})\n{self}[:] = [each for each in {self} if not {match}(each)]\n"
    "count - len({self})",
    changes="self",
)
