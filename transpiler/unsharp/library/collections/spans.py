"""Spans, `Index` and `Range`.

A span of a whole array is the list itself, and a part of one is a `Span` view where a write could
show. A `ReadOnlySpan<char>` is a `str`.
"""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import is_text_span, library_name
from unsharp.flow.collections.span_sharing import shares_memory
from unsharp.library.collections import arrays, lists, operands, searching, sorting
from unsharp.library.collections.operands import OUT_OF_RANGE, is_checked, on_first_argument
from unsharp.library.collections.tables import (
    INDEX,
    RANGE,
    READ_ONLY_SPAN,
    SPAN,
    add_to_each,
    rule_of_each,
)
from unsharp.library.linq.aggregates import sequence_equal
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import containers
from unsharp.lowering.values.text import nulls
from unsharp.model import types
from unsharp.model.catalog import LibraryType, Translation

EXTENSIONS = LibraryType("static class System.MemoryExtensions")
SEGMENT = LibraryType(
    "readonly struct System.ArraySegment<T> : IList<T>, IReadOnlyList<T>",
    "Span",
    "Span[{T}]",
    "[]",
)
MEMORY = LibraryType("readonly struct System.Memory<T>", "list", "list[{T}]", "[]")
READ_ONLY_MEMORY = LibraryType(
    "readonly struct System.ReadOnlyMemory<T>", "Sequence", "Sequence[{T}]", "[]"
)
_BOTH = (SPAN, READ_ONLY_SPAN)


def _part(call: LibraryCall) -> core.Expr | str:
    """`self` from `start` on, for `length` items or to its end."""
    is_view = shares_memory(call.ctx.program, call.node)
    if "range" not in call and nulls.needs_guard(call.ctx, call.argument("self")):
        nothing = '""' if call.type_of("self") == types.STRING else "[]"
        call.bind("self", py(f"{{items}} or {nothing}", items=call.value("self")))
    if "range" in call:
        return interface.sliced(
            call.ctx, call.node, call.value("self"), call.arguments["range"], is_view
        )
    if "start" not in call:
        return "{self}"
    stop = "{start} + {length}" if "length" in call else ""
    limits = f"{{self}}, {{start}}{', ' * bool(stop)}{stop}"
    if is_view:
        return f"Span({limits})"
    if is_checked(call, OUT_OF_RANGE):
        return f"{{self}}[checked_slice({limits})]"
    return f"{{self}}[{'' if call.constant('start') == 0 else '{start}'}:{stop}]"


def _created(call: LibraryCall) -> core.Expr:
    items = call.translate(on_first_argument(_part))
    return py('"".join({chars})', chars=items) if is_text_span(call.node.type) else items


def _empty(call: LibraryCall) -> str:
    return '""' if is_text_span(call.node.type) else "[]"


for _table, _name in ((SPAN, "Span"), (READ_ONLY_SPAN, "ReadOnlySpan")):
    _table.add(f"{_name}(T[] array)", _created)
    _table.add(f"{_name}(T[] array, int start, int length)", _created)
    _table.add(f"{_name}<T> Slice(int start)", _part)
    _table.add(f"{_name}<T> Slice(int start, int length)", _part)
    _table.add(f"static {_name}<T> Empty {{ get; }}", _empty)
    _table.add(f"static implicit operator {_name}<T>(ArraySegment<T> segment)", _created)

add_to_each(_BOTH, "int Length { get; }", "len({self})")
add_to_each(_BOTH, "bool IsEmpty { get; }", "len({self}) == 0")
add_to_each(_BOTH, "T[] ToArray()", operands.to_array)
SPAN.add("T this[int index] { get; set; }", lists.item_at)
READ_ONLY_SPAN.add("T this[int index] { get; }", lists.item_at)
SPAN.add("void Fill(T value)", arrays.fill)
SPAN.add("void Clear()", arrays.fill)


@rule_of_each(_BOTH, "void CopyTo(Span<T> destination)", changes="destination")
def _copy_to(call: LibraryCall) -> str:
    call.arguments["array"] = call.arguments.pop("destination")
    return operands.copy_to(call)


@rule_of_each(_BOTH, "bool TryCopyTo(Span<T> destination)", changes="destination")
def _try_copy_to(call: LibraryCall) -> str:
    call.bind("self", containers.listed(operands.kept_items(call, "self")))
    copy = "{destination}[:len({self})] = {self}"
    return operands.attempt("len({self}) <= len({destination})", copy, flag="fits")


@rule_of_each(_BOTH, "override string ToString()")
def _to_string(call: LibraryCall) -> str:
    if is_text_span(call.type_of("self")):
        return "{self}"
    if operands.own_item(call) == types.CHAR:
        return '"".join({self})'
    item = operands.own_item(call)
    name = item.definition.name if isinstance(item, types.NamedType) else item
    return f'"System.{library_name(call.type_of("self"))}<{name}>[" + str(len({{self}})) + "]"'


def extend(head: str, parameters: str, python: Translation, changes: str = "") -> None:
    EXTENSIONS.add(f"static {head}(this {parameters})", on_first_argument(python), changes=changes)


for _more in ("", ", int start", ", int start, int length", ", Range range"):
    extend("Span<T> AsSpan<T>", f"T[] array{_more}", _part)
    extend("ReadOnlySpan<char> AsSpan", f"string text{_more}", _part)

extend(
    "Span<T> AsSpan<T>",
    "T[] array, Index startIndex",
    "Span({self}, {startIndex}.offset(len({self})))",
)
extend("void Reverse<T>", "Span<T> span", sorting.reverse, "span")
extend("void Sort<T>", "Span<T> span", sorting.sort, "span")
extend("void Sort<T>", "Span<T> span, Comparison<T> comparison", sorting.sort, "span")

extend(
    "void Replace<T>",
    "Span<T> span, T oldValue, T newValue",
    "{self}[:] = [{newValue} if item == {oldValue} else item for item in {self}]",
    "span",
)
STRING = LibraryType("sealed class System.String")
STRING.add("void CopyTo(Span<char> destination)", _copy_to, changes="destination")
STRING.add(
    "static string Create<TState>(int length, TState state, SpanAction<char, TState> action)",
    'chars = ["\\0"] * {length}\n{action}(chars, {state})\n"".join(chars)',
    changes="world",
)
SPAN_ACTION = LibraryType(
    "delegate void System.Buffers.SpanAction<T, in TArg>(Span<T> span, TArg arg)",
    "Callable",
    "Callable[[list[{T}], {TArg}], None]",
)

_READ = "ReadOnlySpan<T> span"
extend("bool Contains<T>", f"{_READ}, T value", searching.contains)
extend("int IndexOf<T>", f"{_READ}, T value", searching.index_of)
extend("int LastIndexOf<T>", f"{_READ}, T value", searching.last_index_of)
extend("void CopyTo<T>", "T[] source, Span<T> destination", _copy_to, "destination")
extend("int Count<T>", f"{_READ}, T value", "{self}.count({value})")
extend("int BinarySearch<T>", f"{_READ}, IComparable<T> value", searching.binary_search)
extend(
    "bool SequenceEqual<T>",
    f"{_READ}, ReadOnlySpan<T> other",
    lambda call: sequence_equal(call, ("self", "other")),
)


def _affix(method: str, part: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        if call.type_argument("T") == types.CHAR:
            return f"{{self}}.{method}({{value}})"
        return f"list({{self}}[{part}]) == list({{value}})"

    return rule


def _find(call: LibraryCall) -> str:
    if is_text_span(call.arguments["self"].type):
        return "{self}.find({value})"
    is_here = "list({self}[i:i + len({value})]) == list({value})"
    return f"next((i for i in range(len({{self}}) + 1) if {is_here}), -1)"


_OTHER = f"{_READ}, ReadOnlySpan<T> value"
extend("bool StartsWith<T>", _OTHER, _affix("startswith", ":len({value})"))
extend("bool EndsWith<T>", _OTHER, _affix("endswith", "max(len({self}) - len({value}), 0):"))

_TEXT = "ReadOnlySpan<char> span"
for _name, _method in (("Trim", "strip"), ("TrimStart", "lstrip"), ("TrimEnd", "rstrip")):
    extend(f"ReadOnlySpan<char> {_name}", _TEXT, f"{{self}}.{_method}()")
    extend(
        f"ReadOnlySpan<char> {_name}",
        f"{_TEXT}, char trimChar",
        f"{{self}}.{_method}({{trimChar}})",
    )
extend("bool IsWhiteSpace", _TEXT, "not {self}.strip()")

extend("int IndexOf<T>", _OTHER, _find)
extend(
    "bool Contains",
    f"{_TEXT}, ReadOnlySpan<char> value, StringComparison comparisonType",
    "{comparisonType}.fold({value}) in {comparisonType}.fold({self})",
)
for _name in ("StartsWith", "EndsWith"):
    extend(
        f"bool {_name}",
        f"{_TEXT}, ReadOnlySpan<char> value, StringComparison comparisonType",
        f"{{comparisonType}}.fold({{self}}).{_name.lower()}({{comparisonType}}.fold({{value}}))",
    )
extend(
    "bool Equals",
    f"{_TEXT}, ReadOnlySpan<char> other, StringComparison comparisonType",
    "{comparisonType}.fold({self}) == {comparisonType}.fold({other})",
)

for _more in ("", ", int start", ", int start, int length"):
    extend("Memory<T> AsMemory<T>", f"T[] array{_more}", _part)
    extend("ReadOnlyMemory<char> AsMemory", f"string text{_more}", _part)
for _table, _name in ((MEMORY, "Memory"), (READ_ONLY_MEMORY, "ReadOnlyMemory")):
    _table.add(f"static implicit operator {_name}<T>(T[] array)", _created)
    _table.add(f"static implicit operator {_name}<T>(ArraySegment<T> segment)", _created)
    _table.add(f"{_name}(T[] array)", _created)
    _table.add(f"{_name}(T[] array, int start, int length)", _created)
    _table.add(f"static {_name}<T> Empty {{ get; }}", _empty)
    _table.add("bool IsEmpty { get; }", "len({self}) == 0")
    _table.add("void CopyTo(Memory<T> destination)", _copy_to, changes="destination")
    _table.add("bool TryCopyTo(Memory<T> destination)", _try_copy_to, changes="destination")
    _table.add(f"{_name}<T> Slice(int start)", _part)
    _table.add(f"{_name}<T> Slice(int start, int length)", _part)
    _table.add(f"{_name.replace('Memory', 'Span')}<T> Span {{ get; }}", "{self}")
    _table.add("int Length { get; }", "len({self})")
    _table.add("T[] ToArray()", operands.to_array)
    _table.add("override string ToString()", _to_string)
MEMORY.add("static implicit operator ReadOnlyMemory<T>(Memory<T> memory)", _created)

MARSHAL = LibraryType("static class System.Runtime.InteropServices.CollectionsMarshal")
MARSHAL.add("static Span<T> AsSpan<T>(List<T> list)", "Span({list}, 0)")

SEGMENT.add("ArraySegment(T[] array)", "Span({array}, 0)")
SEGMENT.add(
    "ArraySegment(T[] array, int offset, int count)",
    "Span({array}, checked_part({array}, {offset}, {count}).start, {offset} + {count})",
)
SEGMENT.add("static implicit operator ArraySegment<T>(T[] array)", "Span({array}, 0)")
SEGMENT.add("int Count { get; }", "len({self})")
SEGMENT.add("T[]? Array { get; }", "{self}.whole")
SEGMENT.add("int Offset { get; }", "{self}.places.start")
SEGMENT.add("ArraySegment<T> Slice(int index)", "Span({self}, {index})")
SEGMENT.add(
    "ArraySegment<T> Slice(int index, int count)", "Span({self}, {index}, {index} + {count})"
)
SEGMENT.add("T this[int index] { get; set; }", lists.item_at)
SEGMENT.add("T[] ToArray()", operands.to_array)
SEGMENT.add("static ArraySegment<T> Empty { get; }", "Span([], 0)")
for _target in ("T[] array", "T[] array, int arrayIndex", "ArraySegment<T> array"):
    SEGMENT.add(f"void CopyTo({_target})", operands.copy_to, changes="array")
_SAME_PART = "{a}.whole is {b}.whole and {a}.places == {b}.places"
SEGMENT.add("bool Equals(ArraySegment<T> b)", _SAME_PART.replace("{a}", "{self}"))
for _symbol, _python in (("==", _SAME_PART), ("!=", f"not ({_SAME_PART})")):
    SEGMENT.add(f"static bool operator {_symbol}(ArraySegment<T> a, ArraySegment<T> b)", _python)


def _index(template: str) -> Translation:
    return lambda call: template.replace("{value}", operands.count(call, "value"))


INDEX.add("Index(int value, bool fromEnd = false)", _index("Index({value}, {fromEnd})"))
INDEX.add("static implicit operator Index(int value)", _index("Index({value})"))
INDEX.add("static Index FromStart(int value)", _index("Index({value})"))
INDEX.add("static Index FromEnd(int value)", _index("Index({value}, from_end=True)"))
INDEX.add("static Index Start { get; }", "Index(0)")
INDEX.add("static Index End { get; }", "Index(0, from_end=True)")
INDEX.add("int Value { get; }", "{self}.value")
INDEX.add("bool IsFromEnd { get; }", "{self}.from_end")
INDEX.add("int GetOffset(int length)", "{self}.offset({length})")

RANGE.add("Range(Index start, Index end)", "IndexRange({start}, {end})")
RANGE.add("static Range All { get; }", "IndexRange(Index(0), Index(0, from_end=True))")
RANGE.add("static Range StartAt(Index start)", "IndexRange({start}, Index(0, from_end=True))")
RANGE.add("static Range EndAt(Index end)", "IndexRange(Index(0), {end})")
RANGE.add("Index Start { get; }", "{self}.start")
RANGE.add("Index End { get; }", "{self}.end")
RANGE.add(
    "(int Offset, int Length) GetOffsetAndLength(int length)",
    "start, stop = {self}.start.offset({length}), {self}.end.offset({length})\n"
    "checked_slice(range({length}), start, stop)\n"
    "start, stop - start",
)
for _table in (INDEX, RANGE):
    _table.add("override string ToString()", "str({self})")
