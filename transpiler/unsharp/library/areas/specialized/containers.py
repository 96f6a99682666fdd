"""The specialized lists and dictionaries, as Python's own."""

from __future__ import annotations

from functools import partial

from unsharp.flow.graph.uses import library_member
from unsharp.library.areas.tables import members
from unsharp.library.collections import dictionaries, lists, operands, searching
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

_SPACE = "System.Collections.Specialized"

contracts(
    in_namespace(_SPACE, "StringCollection StringDictionary ListDictionary HybridDictionary")
    + in_namespace(_SPACE, "OrderedDictionary IOrderedDictionary"),
    reads="",
    calls="Equals",
)("Count", length_of="self", throws="")

strings = LibraryType(f"class {_SPACE}.StringCollection : IList", "list", "list[str]")
members(
    strings,
    {
        "StringCollection()": "[]",
        "int Count { get; }": "len({self})",
        "string? this[int index] { get; set; }": lists.item_at,
        "bool Contains(string? value)": searching.contains,
        "int IndexOf(string? value)": searching.index_of,
        "void AddRange(string[] value)": "{self}.extend({value})",
        "void Insert(int index, string? value)": lists.insert,
        "void Remove(string? value)": searching.remove,
        "void RemoveAt(int index)": lists.remove_at,
        "void Clear()": "{self}.clear()",
    },
)
strings.add(
    "int Add(string? value)",
    lambda call: "{self}.append({value})" + "\nlen({self}) - 1" * (not call.is_statement),
    changes="self",
)
strings.add(
    "void CopyTo(string[] array, int index)",
    "{array}[{index}:{index} + len({self})] = {self}",
    changes="array",
)


def _by_key(template: str, call: LibraryCall) -> str:
    """Only the variables of a process keep the case of their names."""
    keeps_case = str(library_member(call.argument("self"))) == "EnvironmentVariables"
    return template % ("{key}" if keeps_case else "{key}.lower()")


lowered = LibraryType(
    f"class {_SPACE}.StringDictionary : IEnumerable",
    "dict",
    "dict[str, str]",
    items="{value}.items()",
)
lowered.add(
    "string? this[string key] { get; set; }",
    partial(_by_key, "{self}.get(%s)"),
    setter=partial(_by_key, "{self}[%s] = {value}"),
)
members(
    lowered,
    {
        "StringDictionary()": "{}",
        "int Count { get; }": "len({self})",
        "ICollection Keys { get; }": "{self}.keys()",
        "ICollection Values { get; }": "{self}.values()",
        "bool ContainsKey(string key)": partial(_by_key, "%s in {self}"),
        "bool ContainsValue(string? value)": "{value} in {self}.values()",
        "void Add(string key, string? value)": partial(
            _by_key, "add_property({self}, %s, {value})"
        ),
        "void Remove(string key)": partial(_by_key, "{self}.pop(%s, None)"),
        "void Clear()": "{self}.clear()",
    },
)

MAPS = []
for _name in ("ListDictionary", "HybridDictionary", "OrderedDictionary"):
    _table = LibraryType(f"class {_SPACE}.{_name} : IDictionary", "dict", "dict[Any, Any]")
    _table.add(f"{_name}()", operands.create)
    _table.add(
        "object? this[object key] { get; set; }",
        "{self}.get({key})",
        setter="{self}[{key}] = {value}",
    )
    _table.add("void Add(object key, object? value)", dictionaries.add)
    _table.add("bool Contains(object key)", "{key} in {self}")
    _table.add("void Remove(object key)", "{self}.pop({key}, None)")
    MAPS.append(_table)
ordered = MAPS[-1]
ordered.add(
    "object? this[int index] { get; set; }",
    "list({self}.values())[list_index({self}, {index})]",
    setter="{self}[list({self})[list_index({self}, {index})]] = {value}",
)
members(
    ordered,
    {
        "void Insert(int index, object key, object? value)": (
            "later = list({self})[{index}:]\nadd_property({self}, {key}, {value})\n"
            "for other in later: {self}[other] = {self}.pop(other)"
        ),
        "void RemoveAt(int index)": "del {self}[list({self})[list_index({self}, {index})]]",
    },
)
