"""Searching and comparing strings: by code, by the rules of a culture, or whatever the case."""

from unsharp.core.spelling import upper_case
from unsharp.library.text.strings import checks_range, string
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import alphabet, nulls
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import CHAR, STRING

_KINDS = [
    f"{kind}{case}"
    for kind in ("CurrentCulture", "InvariantCulture", "Ordinal")
    for case in ("", "IgnoreCase")
]
_ORDINAL = _KINDS.index("Ordinal")
_HOW = "StringComparison comparisonType"
_IN_CULTURE = "bool ignoreCase, CultureInfo? culture"
_OPTIONS = "CompareOptions options"
_ORDINAL_BY_DEFAULT = ("Contains", "Equals", "Replace", "CompareOrdinal")
_RANGES = ("", ", int startIndex", ", int startIndex, int count")

comparison = LibraryType("enum System.StringComparison", "StringComparison")
comparer = LibraryType(
    "abstract class System.StringComparer : IComparer<string>, IEqualityComparer<string>,"
    " IComparer, IEqualityComparer",
    "StringComparer",
)
for number, kind in enumerate(_KINDS):
    comparison.add(f"{kind} = {number}", f"StringComparison.{upper_case(kind)}")
    comparer.add(
        f"static StringComparer {kind} {{ get; }}",
        f"StringComparer(StringComparison.{upper_case(kind)})",
    )
comparer.add(f"static StringComparer FromComparison({_HOW})", "StringComparer({comparisonType})")
for type_ in "string", "object":
    comparer.add(f"int Compare({type_}? x, {type_}? y)", "{self}.compare({x}, {y})")
    comparer.add(f"bool Equals({type_}? x, {type_}? y)", "{self}.equals({x}, {y})")
    comparer.add(f"int GetHashCode({type_} obj)", "{self}.get_hash_code({obj})")

options = LibraryType("enum System.Globalization.CompareOptions", "CompareOptions")
for name, number in {
    "None": 0,
    "IgnoreCase": 1,
    "IgnoreNonSpace": 2,
    "IgnoreSymbols": 4,
    "IgnoreKanaType": 8,
    "IgnoreWidth": 16,
    "NumericOrdering": 32,
    "OrdinalIgnoreCase": 1 << 28,
    "StringSort": 1 << 29,
    "Ordinal": 1 << 30,
}.items():
    options.add(f"{name} = {number}", f"CompareOptions.{upper_case(name)}")

rules = LibraryType("sealed class System.Globalization.CompareInfo", "Culture")
rules.add("static CompareInfo GetCompareInfo(string name)", "shared_culture({name})")
rules.add("static CompareInfo GetCompareInfo(int culture)", "shared_culture({culture})")
rules.add("string Name { get; }", "{self}.name")
rules.add("int LCID { get; }", "{self}.code")
rules.add("override string ToString()", '"CompareInfo - " + {self}.name')

sort_key = LibraryType("sealed class System.Globalization.SortKey", "SortKey")
sort_key.add("string OriginalString { get; }", "{self}.text")
sort_key.add("override bool Equals(object? value)", "{self} == {value}")
sort_key.add("static int Compare(SortKey a, SortKey b)", "({a} > {b}) - ({a} < {b})")


def _is_of_rules(call: LibraryCall) -> bool:
    return str(call.member.owner) == "CompareInfo"


def _kind(call: LibraryCall) -> int | None:
    """The number of the `StringComparison`, if the source settles it."""
    if "culture" in call or _is_of_rules(call):
        return None
    for name in "comparisonType", "ignoreCase":
        if name in call:
            return None if call.constant(name) is None else int(call.constant(name))
    is_of_char = "value" in call and call.type_of("value") == CHAR
    return _ORDINAL if is_of_char or call.member.name in _ORDINAL_BY_DEFAULT else 0


def _is_plain(call: LibraryCall) -> bool:
    """Whether Python's own methods will do, perhaps on texts in one case."""
    kind = _kind(call)
    return kind is not None and (
        kind >= _ORDINAL or alphabet.is_searched_by_code(call.ctx, *call.arguments.values())
    )


@comparer.rule(
    "static StringComparer Create(CultureInfo culture, bool ignoreCase)",
    f"static StringComparer Create(CultureInfo culture, {_OPTIONS})",
)
def _comparer(call: LibraryCall) -> str:
    settings = ["{comparisonType}"] * ("comparisonType" in call)
    settings += ["culture={self}"] * _is_of_rules(call) + ["culture={culture}"] * (
        "culture" in call
    )
    settings += [f"options={{{name}}}" for name in ("options", "ignoreCase") if name in call]
    return f"StringComparer({', '.join(settings)})"


def _by_rules(call: LibraryCall, method: str, *more: str) -> str:
    text = "{source}" if _is_of_rules(call) else "{self}"
    limits = [f"{{{name}}}" for name in ("startIndex", "count") if name in call]
    arguments = ", ".join([text, *(more or ["{value}"]), *limits])
    if _comparer(call) == "StringComparer()":
        return f"{method}{'_text' * ('find' in method)}({arguments})"
    return f"{_comparer(call)}.{method}({arguments})"


def _operand(call: LibraryCall, name: str) -> str:
    """A template for an argument, with its case folded if the comparison ignores case."""
    operand, argument = f"{{{name}}}", call.argument(name)
    if not (_kind(call) or 0) % 2:
        return operand
    if call.member.name == "Equals" and _may_compare_null(call):
        return f"fold_case({operand})"
    folded = alphabet.folded(call.ctx, operand, *call.arguments.values())
    written = argument.constant if isinstance(argument, bound.Literal) else None
    if written and written.isascii():
        return repr(written.lower() if folded.endswith(".lower()") else written.upper())
    return folded


def _may_compare_null(call: LibraryCall) -> bool:
    operands = [call.argument(name) for name in ("a", "b", "value") if name in call]
    return any(nulls.needs_guard(call.ctx, operand) for operand in operands)


def _overloads(result: str, name: str, *parameters: str, last: str = _HOW) -> list[str]:
    """Each list of parameters, as it is and with one more."""
    return [f"{result} {name}({given}{how})" for given in parameters for how in ("", f", {last}")]


@string.rule(*_overloads("bool", "Contains", "string value", "char value"))
def _contains(call: LibraryCall) -> str:
    if not _is_plain(call):
        return f"{_by_rules(call, 'find')} >= 0"
    return f"{_operand(call, 'value')} in {_operand(call, 'self')}"


@string.rule(
    *(
        f"bool {name}({parameters})"
        for name in ("StartsWith", "EndsWith")
        for parameters in (
            "char value",
            *(f"string value{how}" for how in ("", f", {_HOW}", f", {_IN_CULTURE}")),
        )
    )
)
@rules.rule(
    *_overloads("bool", "IsPrefix", "string source, string value", last=_OPTIONS),
    *_overloads("bool", "IsSuffix", "string source, string value", last=_OPTIONS),
)
def _has_affix(call: LibraryCall) -> str:
    end = "starts" if call.member.name in ("StartsWith", "IsPrefix") else "ends"
    if not _is_plain(call):
        return _by_rules(call, f"{end}_with")
    return f"{_operand(call, 'self')}.{end}with({_operand(call, 'value')})"


def _searches(name: str) -> list[str]:
    return [
        *_overloads("int", name, *(f"string value{range_}" for range_ in _RANGES)),
        *(f"int {name}(char value{range_})" for range_ in _RANGES),
    ]


@string.rule(*_searches("IndexOf"), *_searches("LastIndexOf"), f"int IndexOf(char value, {_HOW})")
@rules.rule(
    *(
        signature
        for name in ("IndexOf", "LastIndexOf")
        for type_ in ("string", "char")
        for range_ in _RANGES
        for signature in _overloads(
            "int", name, f"string source, {type_} value{range_}", last=_OPTIONS
        )
    )
)
def _index_of(call: LibraryCall) -> str:
    method = "find" if call.member.name == "IndexOf" else "rfind"
    if not _is_plain(call):
        return _by_rules(call, method)
    return f"{_operand(call, 'self')}.{method}({_operand(call, 'value')}{_limits(call)})"


def _limits(call: LibraryCall) -> str:
    """A template for the start and the stop of a search."""
    if "startIndex" not in call:
        return ""
    given = "{self}, {startIndex}" + ", {count}" * ("count" in call)
    if call.member.name == "LastIndexOf":
        if checks_range(call):
            given += ", may_pass_end=True" * (call.type_of("value") == STRING)
            return f", *range_before({given})"
        return f", {'{startIndex} + 1 - {count}' if 'count' in call else '0'}, {{startIndex}} + 1"
    if checks_range(call) and (call.constant("startIndex") != 0 or "count" in call):
        return f", *range_from({given})"
    return ", {startIndex}" + ", {startIndex} + {count}" * ("count" in call)


for range_, limits in zip(_RANGES, ("", ", {startIndex}", ", {startIndex}, {count}"), strict=True):
    for name, function in ("IndexOfAny", "find_any"), ("LastIndexOfAny", "rfind_any"):
        string.add(f"int {name}(char[] anyOf{range_})", f"{function}({{self}}, {{anyOf}}{limits})")


@string.rule(
    *(f"string Replace(string oldValue, string? newValue, {how})" for how in (_HOW, _IN_CULTURE))
)
def _replace(call: LibraryCall) -> str:
    if _kind(call) != _ORDINAL or not call.constant("oldValue"):
        return _by_rules(call, "replace", "{oldValue}", "{newValue}")
    call.bind("newValue", nulls.text_or_empty(call.ctx, call.arguments["newValue"]))
    return "{self}.replace({oldValue}, {newValue})"


@string.rule(
    *_overloads("bool", "Equals", "string? value"),
    *_overloads("static bool", "Equals", "string? a, string? b"),
)
def _equals(call: LibraryCall) -> str:
    first, second = ("self", "value") if "self" in call else ("a", "b")
    if not _is_plain(call):
        return f"{_comparer(call)}.equals({{{first}}}, {{{second}}})"
    return f"{_operand(call, first)} == {_operand(call, second)}"


@string.rule("override bool Equals(object? obj)")
def _equals_object(call: LibraryCall) -> str:
    """A `char` is a `str` too, and `==` would ask the other object."""
    forms: dict[object, str] = {CHAR: "False", STRING: "{self} == {obj}"}
    return forms.get(call.type_of("obj"), "isinstance({obj}, str) and {self} == {obj}")


string.add("int CompareTo(string? strB)", "compare_text({self}, {strB})")
string.add("int CompareTo(object? value)", "compare_objects({self}, {value})")
string.add(f"int GetHashCode({_HOW})", "StringComparer({comparisonType}).get_hash_code({self})")
rules.add(
    f"int GetHashCode(string source, {_OPTIONS})",
    lambda call: f"{_comparer(call)}.get_hash_code({{source}})",
)

for parameters in "string source", f"string source, {_OPTIONS}":
    rules.add(
        f"SortKey GetSortKey({parameters})",
        lambda call: f"SortKey({_comparer(call)}.key({{source}}), {{source}})",
    )

_WHOLES = "string? strA, string? strB"
_PARTS = "string? strA, int indexA, string? strB, int indexB, int length"
_WAYS = (_HOW, "bool ignoreCase", _IN_CULTURE, f"CultureInfo? culture, {_OPTIONS}")


@string.rule(
    *(
        f"static int Compare({texts}{how})"
        for texts in (_WHOLES, _PARTS)
        for how in ("", *(f", {way}" for way in _WAYS))
    ),
    *(f"static int CompareOrdinal({texts})" for texts in (_WHOLES, _PARTS)),
)
@rules.rule(
    *_overloads(
        "int",
        "Compare",
        _WHOLES,
        "string? strA, int indexA, string? strB, int indexB",
        "string? strA, int indexA, int lengthA, string? strB, int indexB, int lengthB",
        last=_OPTIONS,
    )
)
def _compare(call: LibraryCall) -> str:
    texts, kind = [_compared(call, side) for side in "AB"], _kind(call)
    if kind is None or (kind in (2, 3) and not alphabet.has_plain_letters(call.ctx)):
        return f"{_comparer(call)}.compare({', '.join(texts)})"
    if kind < _ORDINAL:
        return f"compare_text({', '.join(texts + ['caseless_key'] * (kind % 2))})"
    texts = [f"fold_case({text})" if kind % 2 else text for text in texts]
    return f"compare_ordinal({', '.join(texts + ['False'] * (kind % 2 or 'length' in call))})"


def _compared(call: LibraryCall, side: str) -> str:
    if f"index{side}" not in call:
        return f"{{str{side}}}"
    length = next((f"{{{name}}}" for name in ("length", f"length{side}") if name in call), "None")
    return f'compared_part({{str{side}}}, {{index{side}}}, {length}, "index{side}")'
