"""`NameValueCollection`."""

from unsharp.library.areas.tables import members
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts

_NAME = "System.Collections.Specialized.NameValueCollection"
contracts(_NAME, reads="", calls="")("Count", length_of="self", throws="")

names = LibraryType(f"class {_NAME} : IEnumerable", "NameValues")
members(
    names,
    {
        "NameValueCollection()": "NameValues()",
        "NameValueCollection(NameValueCollection col)": "NameValues({col})",
        "int Count { get; }": "len({self})",
        "IReadOnlyList<string> Keys { get; }": "list({self})",
        "string?[] AllKeys { get; }": "list({self})",
        "string? this[string? name] { get; set; }": "{self}[{name}]",
        "string? this[int index] { get; }": "{self}[{index}]",
        "string? Get(string? name)": "{self}[{name}]",
        "string? Get(int index)": "{self}[{index}]",
        "string? GetKey(int index)": "list({self})[{index}]",
        "string[]? GetValues(string? name)": "{self}.get_list({name})",
        "string[]? GetValues(int index)": "{self}.get_list({index})",
        "bool HasKeys()": "any(name is not None for name in {self})",
        "void Add(string? name, string? value)": "{self}.add({name}, {value})",
        "void Add(NameValueCollection c)": "{self}.extend({c}.pairs())",
        "void Set(string? name, string? value)": "{self}[{name}] = {value}",
        "void Remove(string? name)": "{self}.discard({name})",
        "void Clear()": "{self}.clear()",
        "override string ToString()": "str({self})",
    },
)
names.add(
    "void CopyTo(Array dest, int index)",
    "{dest}[{index}:{index} + len({self})] = [{self}[name] for name in {self}]",
    changes="dest",
)
