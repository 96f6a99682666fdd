"""The common part of Newtonsoft.Json. A token is a `dict`, a `list` or a plain value."""

from __future__ import annotations

from functools import partial

from unsharp.library.areas.json.uses import bind_shape, read_shape
from unsharp.library.areas.tables import attributes, enumeration, given, members
from unsharp.lowering.interface import LibraryCall, may_differ, untranslated
from unsharp.lowering.values import data_types
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

_JSON, _LINQ = "Newtonsoft.Json", "Newtonsoft.Json.Linq"

contracts(
    f"{_JSON}.JsonConvert " + in_namespace(_LINQ, "JToken JObject JArray JProperty Extensions"),
    reads="",
    calls="serializers Equals CompareTo",
)

ENUMS = [
    enumeration(f"{_JSON}.Formatting", "", "None Indented"),
    enumeration(f"{_JSON}.NullValueHandling", "", "Include Ignore"),
    enumeration(f"{_JSON}.DefaultValueHandling", "", "Include Ignore"),
    enumeration(f"{_JSON}.ReferenceLoopHandling", "", "Error Ignore"),
    enumeration(f"{_JSON}.MissingMemberHandling", "", "Ignore Error"),
    enumeration(f"{_JSON}.Required", "", "Default AllowNull Always"),
    enumeration(
        f"{_LINQ}.JTokenType", "", "Object=1 Array Integer=6 Float String Boolean Null Date=12"
    ),
]


def _layout(call: LibraryCall) -> str:
    if "formatting" not in call:
        return ""
    known = call.constant("formatting")
    return ", indented={formatting} == 1" if known is None else ", indented=True" * known


def _serialize(call: LibraryCall) -> str:
    type_ = call.type_of("value")
    kind = f", kind={bind_shape(call, type_)}" * data_types.needs_shape(call.ctx.program, type_)
    options = given(call, "settings")
    if "converters" in call:
        options = ", LooseOptions(converters={converters})"
    return f"dump_loose({{value}}{options}{kind}{_layout(call)})"


def _load(text: str, call: LibraryCall) -> str:
    if data_types.shows_messages(call.ctx.program):
        why = "the message of an exception is not in Newtonsoft's words"
        may_differ(call.ctx, call.node.span, "reading JSON", why)
    kind = f", {read_shape(call, 'T')}" if call.type_arguments else ""
    return f"load_loose({text}{kind}{given(call, options='settings')})"


convert = LibraryType(f"static class {_JSON}.JsonConvert")
_FORMATTING, _SETTINGS = ", Formatting formatting", ", JsonSerializerSettings? settings"
_CONVERTERS = ", params JsonConverter[] converters"
for _more in ("", _FORMATTING, _SETTINGS, _FORMATTING + _SETTINGS, _CONVERTERS):
    _more = _more.replace("Formatting f", "Json.Formatting f")
    convert.add(f"static string SerializeObject(object? value{_more})", _serialize)
for _start in ("T? DeserializeObject<T>(string value", "object? DeserializeObject(string value"):
    convert.add(f"static {_start})", partial(_load, "{value}"))
convert.add(f"static T? DeserializeObject<T>(string value{_SETTINGS})", partial(_load, "{value}"))

settings = LibraryType(f"class {_JSON}.JsonSerializerSettings", "LooseOptions", takes_keywords=True)
settings.add("JsonSerializerSettings()", "LooseOptions()")
attributes(
    settings,
    {
        "Json.Formatting Formatting": "indented",
        "NullValueHandling NullValueHandling": "omits_nulls",
        "DefaultValueHandling DefaultValueHandling": "omits_defaults",
        "ReferenceLoopHandling ReferenceLoopHandling": "skips_loops",
        "MissingMemberHandling MissingMemberHandling": "refuse_unknown",
        "string DateFormatString": "date_format",
        "IContractResolver? ContractResolver": "naming",
        "IList<JsonConverter> Converters": "converters",
    },
)
resolver = LibraryType(f"interface {_JSON}.Serialization.IContractResolver", hint="NamingPolicy")
camel_case = LibraryType(
    f"class {_JSON}.Serialization.CamelCasePropertyNamesContractResolver : IContractResolver",
    hint="NamingPolicy",
)
camel_case.add("CamelCasePropertyNamesContractResolver()", "CAMEL_CASE")
converter = LibraryType(f"abstract class {_JSON}.JsonConverter", hint="EnumsByName")
by_name = LibraryType(
    f"class {_JSON}.Converters.StringEnumConverter : Newtonsoft.Json.JsonConverter", "EnumsByName"
)
by_name.add("StringEnumConverter()", "EnumsByName()")


def _cast(value: str, call: LibraryCall) -> str:
    type_ = call.type_arguments[0] if call.type_arguments else call.member.type
    return f"token_value({value}, {bind_shape(call, type_)})"


def _select(call: LibraryCall) -> object:
    path = call.constant("path")
    if path is not None and any(sign in path for sign in ("*", "?", "..", ":", ",")):
        return untranslated(call.ctx, call.node.span, "a JSONPath beyond names and indexes")
    return "select_token({self}, {path})"


token = LibraryType(
    f"abstract class {_LINQ}.JToken : IEnumerable<JToken>",
    hint="Any",
    items="token_children({value})",
)
json_object = LibraryType(
    f"class {_LINQ}.JObject : JToken, IDictionary<string, JToken?>,"
    " IEnumerable<KeyValuePair<string, JToken?>>",
    "dict",
    "dict[str, Any]",
    items="{value}.items()",
)
json_array = LibraryType(
    f"class {_LINQ}.JArray : JToken, IList<JToken>", "list", "list[Any]", items="{value}"
)
token.add(
    "JToken? this[object key] { get; set; }",
    lambda call: "{self}.get({key})" if str(call.type_of("key")) == "string" else "{self}[{key}]",
    setter="{self}[{key}] = {value}",
)
members(
    token,
    {
        "JTokenType Type { get; }": "token_type({self})",
        "JToken? SelectToken(string path)": _select,
        "T? Value<T>(object key)": partial(_cast, "{self}.get({key})"),
        "T? ToObject<T>()": partial(_load, "dump_loose({self})"),
        "override string ToString()": "token_text({self})",
        "string ToString(Json.Formatting formatting)": lambda c: (
            f"dump_loose({{self}}{_layout(c)})"
        ),
    },
)
for _type in ("string?", "bool", "int", "long", "double", "decimal", "DateTime", "int?"):
    token.add(f"static implicit operator JToken({_type} value)", "{value}")
    token.add(f"static explicit operator {_type}(JToken value)", partial(_cast, "{value}"))
for _table, _name in ((token, "JToken"), (json_object, "JObject"), (json_array, "JArray")):
    _table.add(f"static {_name} Parse(string json)", partial(_load, "{json}"))
members(
    json_object,
    {
        "JObject()": "{}",
        "static JObject FromObject(object o)": "load_loose(dump_loose({o}))",
        "int Count { get; }": "len({self})",
        "bool ContainsKey(string propertyName)": "{propertyName} in {self}",
        "bool TryGetValue(string propertyName, out JToken? value)": (
            "({value} := {self}.get({propertyName})) is not None"
        ),
        "IEnumerable<JProperty> Properties()": "list({self}.items())",
        "void Add(string propertyName, JToken? value)": (
            "add_property({self}, {propertyName}, {value})"
        ),
    },
)
json_object.add(
    "bool Remove(string propertyName)",
    "{self}.pop({propertyName}, None) is not None",
    changes="self",
)
members(
    json_array,
    {
        "JArray()": "[]",
        "JArray(params object[] content)": "list(load_loose(dump_loose({content})))",
        "int Count { get; }": "len({self})",
        "void Add(JToken item)": "{self}.append({item})",
    },
)
pair = LibraryType(f"class {_LINQ}.JProperty : JToken", "tuple", "tuple[str, Any]")
pair.add("string Name { get; }", "{self}[0]")
pair.add("JToken Value { get; }", "{self}[1]")
of_tokens = LibraryType(f"static class {_LINQ}.Extensions")
of_tokens.add("static U? Value<U>(this JToken value)", partial(_cast, "{value}"))
