"""The searches of `MemoryExtensions` for any of several values, and its other small helpers."""

from unsharp.library.collections.spans import extend

_READ = "ReadOnlySpan<T> span"
_TEXT = "ReadOnlySpan<char> span"
_TESTS = {
    "T value": "item == {value}",
    "T value0, T value1": "item in ({value0}, {value1})",
    "T value0, T value1, T value2": "item in ({value0}, {value1}, {value2})",
    "ReadOnlySpan<T> values": "item in {values}",
    "T lowInclusive, T highInclusive": "{lowInclusive} <= item <= {highInclusive}",
}
_SEARCHES = {
    "bool ContainsAny": "any(%s for item in {self})",
    "int IndexOfAny": "next((i for i, item in enumerate({self}) if %s), -1)",
    "int LastIndexOfAny": "max((i for i, item in enumerate({self}) if %s), default=-1)",
}

for _head, _search in _SEARCHES.items():
    for _parameters, _test in _TESTS.items():
        _ending = "InRange" * ("low" in _parameters)
        extend(f"{_head}Except{_ending}<T>", f"{_READ}, {_parameters}", _search % f"not {_test}")
        if _parameters != "T value":
            extend(f"{_head}{_ending}<T>", f"{_READ}, {_parameters}", _search % _test)

_OTHER = f"{_READ}, ReadOnlySpan<T> other"
extend("bool StartsWith<T>", f"{_READ}, T value", "len({self}) > 0 and {self}[0] == {value}")
extend("bool EndsWith<T>", f"{_READ}, T value", "len({self}) > 0 and {self}[-1] == {value}")
extend(
    "int CountAny<T>",
    f"{_READ}, params ReadOnlySpan<T> values",
    "sum(item in {values} for item in {self})",
)
extend(
    "int CommonPrefixLength<T>",
    _OTHER,
    "sum(1 for _ in takewhile(bool, map(operator.eq, {self}, {other})))",
)
extend(
    "int LastIndexOf<T>",
    _OTHER,
    "max((i for i in range(len({self}) + 1)"
    " if list({self}[i:i + len({other})]) == list({other})), default=-1)",
)
for _name, _method in (("Trim", "strip"), ("TrimStart", "lstrip"), ("TrimEnd", "rstrip")):
    extend(
        f"ReadOnlySpan<char> {_name}",
        f"{_TEXT}, ReadOnlySpan<char> trimChars",
        f"{{self}}.{_method}({{trimChars}} or None)",
    )
