"""Finding items in a list, an array or a span: by value, by predicate, or by halving."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import Kind, collection_kind, is_text_span
from unsharp.library.collections import operands
from unsharp.library.collections.operands import on_first_argument, with_default
from unsharp.library.collections.tables import ARRAY, LIST
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import equality, ordering
from unsharp.model import types
from unsharp.model.catalog import Translation


def _wanted(call: LibraryCall) -> str:
    return "item" if "item" in call else "value"


def _is_plain(call: LibraryCall) -> bool:
    """Whether Python's own search finds the same item."""
    item, wanted = operands.own_item(call), call.type_of(_wanted(call))
    is_unmistakable = types.user_definition(wanted) and equality.is_native(call.ctx, wanted)
    return equality.can_search(call.ctx, item) or bool(is_unmistakable)


def _matches(call: LibraryCall, item: str) -> str:
    """The template that tests an item against the predicate or the value."""
    if "match" in call:
        return f"{{match}}({item})"
    wanted = f"{{{_wanted(call)}}}"
    if _is_plain(call):
        return f"{item} == {wanted}"
    is_container = collection_kind(operands.own_item(call)) not in (Kind.NONE, Kind.SEQUENCE)
    return f"{item} is {wanted}" if is_container else f"equals({item}, {wanted})"


def contains(call: LibraryCall) -> str:
    kind = collection_kind(call.type_of("self"))
    if kind is not Kind.STACK:
        call.bind("self", interface.iterable(call.ctx, call.arguments["self"]))
    if _is_plain(call) or kind is Kind.SET:
        return f"{{{_wanted(call)}}} in {{self}}"
    return f"any({_matches(call, 'item')} for item in {{self}})"


def index_of(call: LibraryCall) -> str:
    start = next((f"{{{name}}}" for name in ("index", "startIndex") if name in call), None)
    if start and operands.is_checked(call, operands.OUT_OF_RANGE):
        stop = f", {start} + {{count}}" if "count" in call else ""
        places = f"range(len({{self}}))[checked_slice({{self}}, {start}{stop})]"
        return f"next((i for i in {places} if {_matches(call, '{self}[i]')}), -1)"
    if start:
        stop = f"{start} + {{count}}" if "count" in call else "len({self})"
        return f"next((i for i in range({start}, {stop}) if {_matches(call, '{self}[i]')}), -1)"
    if is_text_span(call.type_of("self")):
        return "{self}.find({value})"
    if "match" not in call and _is_plain(call):
        wanted = f"{{{_wanted(call)}}}"
        return f"{{self}}.index({wanted}) if {wanted} in {{self}} else -1"
    return f"next((i for i, item in enumerate({{self}}) if {_matches(call, 'item')}), -1)"


def last_index_of(call: LibraryCall) -> str:
    if is_text_span(call.type_of("self")):
        return "{self}.rfind({value})"
    start = next((f"{{{name}}} + 1" for name in ("index", "startIndex") if name in call), None)
    stop = f"{start} - {{count}}, {start}" if "count" in call else start or "len({self})"
    places = f"reversed(range({stop}))"
    if start and operands.is_checked(call, operands.OUT_OF_RANGE):
        marks = start.removesuffix(" + 1") + ", {count}" * ("count" in call)
        places = f"last_places({{self}}, {marks})"
        if "match" not in call and call.member.is_static:  # In an empty array it may start at 0.
            places = f"({places} if len({{self}}) or {start} != 1 else ())"
        elif "match" not in call and "count" in call:
            places = f"({places} if len({{self}}) else ())"
    return f"next((i for i in {places} if {_matches(call, '{self}[i]')}), -1)"


def remove(call: LibraryCall) -> str:
    wanted = f"{{{_wanted(call)}}}"
    if not _is_plain(call) and collection_kind(call.type_of("self")) is Kind.LIST:
        return f"index = {index_of(call)}\nif index >= 0: del {{self}}[index]\nindex >= 0"
    if call.is_statement:
        return f"if {wanted} in {{self}}: {{self}}.remove({wanted})"
    return operands.attempt(f"{wanted} in {{self}}", f"{{self}}.remove({wanted})")


def _take_key(call: LibraryCall) -> core.Expr | None:
    comparer = call.arguments.pop("comparer", None)
    return ordering.comparer_key(call.ctx, operands.own_item(call), comparer)


def binary_search(call: LibraryCall) -> core.Expr:
    key = _take_key(call)
    arguments = [call.value("self"), call.value(_wanted(call)), *ordering.sort_options(key)]
    return build.call("binary_search", *arguments)


def search_part(call: LibraryCall) -> str:
    key = _take_key(call)
    if key is not None:
        call.bind("key", key)
    part = operands.part(call, "index", "count" if "count" in call else "length")
    search = f"binary_search({part}, {{{_wanted(call)}}}{', key={key}' * (key is not None)})"
    if call.constant("index") == 0:
        return search
    return f"place = {search}\nplace + {{index}} if place >= 0 else place - {{index}}"


def _in_lists_and_arrays(head: str, parameters: str, python: Translation) -> None:
    LIST.add(f"{head}({parameters})", python)
    static = parameters.replace("T item", "T value").replace("int index", "int startIndex")
    ARRAY.add(f"static {head}<T>(T[] array, {static})", on_first_argument(python))


_MATCH = "Predicate<T> match"
_FIND = "next((item for item in %s if {match}(item)), {default})"

_in_lists_and_arrays("bool Exists", _MATCH, "any({match}(item) for item in {self})")
_in_lists_and_arrays("bool TrueForAll", _MATCH, "all({match}(item) for item in {self})")
_in_lists_and_arrays("T Find", _MATCH, with_default(_FIND % "{self}"))
_in_lists_and_arrays("T FindLast", _MATCH, with_default(_FIND % "reversed({self})"))
_in_lists_and_arrays("int FindIndex", _MATCH, index_of)
_in_lists_and_arrays("int FindIndex", f"int startIndex, {_MATCH}", index_of)
_in_lists_and_arrays("int FindIndex", f"int startIndex, int count, {_MATCH}", index_of)
_in_lists_and_arrays("int FindLastIndex", _MATCH, last_index_of)
_in_lists_and_arrays("int FindLastIndex", f"int startIndex, {_MATCH}", last_index_of)
_in_lists_and_arrays("int IndexOf", "T item", index_of)
_in_lists_and_arrays("int IndexOf", "T item, int index", index_of)
_in_lists_and_arrays("int IndexOf", "T item, int index, int count", index_of)
_in_lists_and_arrays("int LastIndexOf", "T item", last_index_of)
_in_lists_and_arrays("int LastIndexOf", "T item, int index", last_index_of)
_in_lists_and_arrays("int BinarySearch", "T item", binary_search)
_in_lists_and_arrays("int BinarySearch", "T item, IComparer<T> comparer", binary_search)
ARRAY.add("static int IndexOf(Array array, object value)", on_first_argument(index_of))
_in_lists_and_arrays("int FindLastIndex", f"int startIndex, int count, {_MATCH}", last_index_of)
_in_lists_and_arrays("int LastIndexOf", "T item, int index, int count", last_index_of)
LIST.add("int BinarySearch(int index, int count, T item, IComparer<T> comparer)", search_part)
for _comparer in ("", ", IComparer<T> comparer"):
    ARRAY.add(
        f"static int BinarySearch<T>(T[] array, int index, int length, T value{_comparer})",
        on_first_argument(search_part),
    )
