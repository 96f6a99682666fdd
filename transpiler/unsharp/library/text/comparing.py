"""Searching and comparing strings, with `StringComparison` and `StringComparer`."""

from __future__ import annotations

from unsharp.core.spelling import upper_case
from unsharp.library.text.strings import count_of, string
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.text import alphabet, nulls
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

comparison = LibraryType("enum System.StringComparison", "StringComparison")
comparer = LibraryType(
    "abstract class System.StringComparer : IComparer<string>, IEqualityComparer<string>",
    "StringComparer",
)
for number, kind in enumerate(_KINDS):
    comparison.add(f"{kind} = {number}", f"StringComparison.{upper_case(kind)}")
    comparer.add(
        f"static StringComparer {kind} {{ get; }}",
        f"StringComparer(StringComparison.{upper_case(kind)})",
    )
comparer.add(f"static StringComparer FromComparison({_HOW})", "StringComparer({comparisonType})")
comparer.add("int Compare(string? x, string? y)", "{self}.compare({x}, {y})")
comparer.add("bool Equals(string? x, string? y)", "{self}.equals({x}, {y})")
comparer.add("int GetHashCode(string obj)", "{self}.get_hash_code({obj})")


def _operand(call: LibraryCall, name: str) -> str:
    """A template for an argument, with its case folded if the comparison ignores case."""
    operand, argument = f"{{{name}}}", call.argument(name)
    kind = call.constant("comparisonType") if "comparisonType" in call else _ORDINAL
    if kind is None:
        return f"{{comparisonType}}.fold({operand})"
    if kind % 2 == 0:
        return operand
    if call.member.name == "Equals" and _may_compare_null(call):
        return f"fold_case({operand})"
    folded = alphabet.folded(call.ctx, operand)
    written = argument.constant if isinstance(argument, bound.Literal) else None
    if written and written.isascii() and folded.endswith(".lower()"):
        return repr(written.lower())
    return folded


def _may_compare_null(call: LibraryCall) -> bool:
    operands = [call.argument(name) for name in ("a", "b", "value") if name in call]
    return any(nulls.needs_guard(call.ctx, operand) for operand in operands)


def _overloads(result: str, name: str, *parameters: str) -> list[str]:
    """Each list of parameters, as it is and with a comparison."""
    return [f"{result} {name}({given}{how})" for given in parameters for how in ("", f", {_HOW}")]


@string.rule(*_overloads("bool", "Contains", "string value", "char value"))
def _contains(call: LibraryCall) -> str:
    return f"{_operand(call, 'value')} in {_operand(call, 'self')}"


@string.rule(
    *_overloads("bool", "StartsWith", "string value"),
    *_overloads("bool", "EndsWith", "string value"),
    "bool StartsWith(char value)",
    "bool EndsWith(char value)",
)
def _has_affix(call: LibraryCall) -> str:
    return f"{_operand(call, 'self')}.{call.member.name.lower()}({_operand(call, 'value')})"


_RANGES = ("", ", int startIndex", ", int startIndex, int count")


@string.rule(
    *_overloads("int", "IndexOf", "char value", *(f"string value{range_}" for range_ in _RANGES)),
    *(f"int IndexOf(char value{range_})" for range_ in _RANGES[1:]),
)
def _index_of(call: LibraryCall) -> str:
    start = f", {count_of(call, 'startIndex', 'len({self})')}" if "startIndex" in call else ""
    count = count_of(call, "count", "len({self}) - {startIndex}") if "count" in call else ""
    stop = count and f", {{startIndex}} + {count}"
    return f"{_operand(call, 'self')}.find({_operand(call, 'value')}{start}{stop})"


@string.rule(
    *_overloads("int", "LastIndexOf", "string value", "string value, int startIndex"),
    *(f"int LastIndexOf(char value{range_})" for range_ in _RANGES),
)
def _last_index_of(call: LibraryCall) -> str:
    most = "len({self})" if call.type_of("value") == STRING else "max(len({self}) - 1, 0)"
    start = "{startIndex} + 1 - {count}" if "count" in call else "0"
    stop = f", {start}, {count_of(call, 'startIndex', most)} + 1" if "startIndex" in call else ""
    return f"{_operand(call, 'self')}.rfind({_operand(call, 'value')}{stop})"


string.add(
    "int IndexOfAny(char[] anyOf)",
    "next((i for i, char in enumerate({self}) if char in {anyOf}), -1)",
)
string.add(
    "int IndexOfAny(char[] anyOf, int startIndex)",
    "next((i for i in range({startIndex}, len({self})) if {self}[i] in {anyOf}), -1)",
)
string.add(
    "int IndexOfAny(char[] anyOf, int startIndex, int count)",
    "next((i for i in range({startIndex}, {startIndex} + {count}) if {self}[i] in {anyOf}), -1)",
)
string.add(
    "int LastIndexOfAny(char[] anyOf, int startIndex)",
    "max((i for i, char in enumerate({self}[:{startIndex} + 1]) if char in {anyOf}), default=-1)",
)
string.add(
    "int LastIndexOfAny(char[] anyOf)",
    "max((i for i, char in enumerate({self}) if char in {anyOf}), default=-1)",
)


@string.rule(f"string Replace(string oldValue, string? newValue, {_HOW})")
def _replace(call: LibraryCall) -> str:
    call.bind("newValue", nulls.text_or_empty(call.ctx, call.arguments["newValue"]))
    kind = call.constant("comparisonType")
    if kind is not None and kind % 2 == 0:
        return "{self}.replace({oldValue}, {newValue})"
    flags = "re.IGNORECASE" if kind else "re.IGNORECASE if {comparisonType} % 2 else 0"
    return f"{{newValue}}.join(re.split(re.escape({{oldValue}}), {{self}}, flags={flags}))"


@string.rule(*_overloads("bool", "Equals", "string? value"))
def _equals(call: LibraryCall) -> str:
    return f"{_operand(call, 'self')} == {_operand(call, 'value')}"


def _equals_object(call: LibraryCall) -> str:
    """A `char` is a `str` too."""
    return "False" if call.type_of("obj") == CHAR else "{self} == {obj}"


@string.rule(*_overloads("static bool", "Equals", "string? a, string? b"))
def _are_equal(call: LibraryCall) -> str:
    return f"{_operand(call, 'a')} == {_operand(call, 'b')}"


string.add("override bool Equals(object? obj)", _equals_object)
string.add("int CompareTo(string? strB)", "compare_text({self}, {strB})")
string.add("int CompareTo(object? value)", "compare_text({self}, {value})")


_WHOLES = "string? strA, string? strB"
_PARTS = "string? strA, int indexA, string? strB, int indexB, int length"


@string.rule(
    *_overloads("static int", "Compare", _WHOLES, _PARTS),
    *(f"static int Compare({texts}, bool ignoreCase)" for texts in (_WHOLES, _PARTS)),
    *(f"static int CompareOrdinal({texts})" for texts in (_WHOLES, _PARTS)),
    f"static int Compare({_WHOLES}, bool ignoreCase, CultureInfo? culture)",
)
def _compare(call: LibraryCall) -> str:
    first, second = "{strA}", "{strB}"
    if "length" in call:
        first += "[{indexA}:{indexA} + {length}]"
        second += "[{indexB}:{indexB} + {length}]"
    chosen = next((name for name in ("comparisonType", "ignoreCase") if name in call), None)
    default = _ORDINAL if call.member.name == "CompareOrdinal" else 0
    kind = call.constant(chosen) if chosen else default
    if kind is None and chosen == "ignoreCase":
        return f"compare_text({first}, {second}, caseless_key if {{ignoreCase}} else culture_key)"
    if kind is None:
        return f"StringComparer({{comparisonType}}).compare({first}, {second})"
    if kind < _ORDINAL:
        return f"compare_text({first}, {second}{', caseless_key' * (kind % 2)})"
    if kind % 2:
        return f"compare_ordinal(fold_case({first}), fold_case({second}))"
    return f"compare_ordinal({first}, {second})"
