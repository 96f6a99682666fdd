"""`IDisposable`, enumerators, and `GetEnumerator` of the library's collections."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_changes import may_edit
from unsharp.flow.collections.enumerators import Enumerators
from unsharp.flow.collections.steps import orderly_enumerators
from unsharp.flow.control.handlers import Handlers
from unsharp.flow.graph.functions import Functions
from unsharp.flow.values.places import is_same_place
from unsharp.library.collections import operands, tables, untyped
from unsharp.lowering import interface
from unsharp.lowering.exception_kinds import INVALID_OPERATION
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.program import Program
from unsharp.model.symbols import Member
from unsharp.model.types import is_named, user_definition

DISPOSABLE = LibraryType(
    "interface System.IDisposable", "AbstractContextManager", "AbstractContextManager[Any]"
)


@DISPOSABLE.rule("void Dispose()", changes="world")
def _dispose(call: LibraryCall) -> str:
    return "{self}.dispose()" if user_definition(call.type_of("self")) else "dispose({self})"


ASYNC_DISPOSABLE = LibraryType("interface System.IAsyncDisposable", hint="Any")
ASYNC_DISPOSABLE.add("ValueTask DisposeAsync()", "{self}.dispose_async()", changes="world")

UNTYPED_ENUMERATOR = LibraryType(
    "interface System.Collections.IEnumerator", "Iterator", "Iterator[Any]"
)
UNTYPED_ENUMERATOR.add("void Reset()", "{self}.reset()")


@UNTYPED_ENUMERATOR.rule("bool MoveNext()", changes="world")
def _move_next(call: LibraryCall) -> core.Expr | str:
    item = interface.current_item(call.ctx, call.node)
    return interface.next_step(item, call.value("self")) if item else "{self}.move_next()"


ENUMERATOR = LibraryType(
    "interface System.Collections.Generic.IEnumerator<out T> : IEnumerator, IDisposable",
    "Iterator",
    "Iterator[{T}]",
)


@UNTYPED_ENUMERATOR.rule("object Current { get; }")
@ENUMERATOR.rule("T Current { get; }")
def _current(call: LibraryCall) -> core.Expr | str:
    """Before the first item, it is the default value."""
    if item := interface.current_item(call.ctx, call.node):
        return item
    is_untyped = is_named(call.type_of("self"), "System.Collections.IEnumerator")
    if (
        is_untyped
        and INVALID_OPERATION in call.ctx.fact(Handlers).tested
        and not _follows_a_step(call)
    ):
        return "{self}.checked_current() if isinstance({self}, Cursor) else {self}.current"
    if types.can_be_null(call.node.type) or _follows_a_step(call):
        return "{self}.current"
    operands.bind_default(call)
    return "{default} if {self}.current is None else {self}.current"


def _follows_a_step(call: LibraryCall) -> bool:
    """Whether a tested `MoveNext` of the same enumerator stands before it in its member."""
    program, source = call.ctx.program, call.argument("self")
    return any(
        step.span.start < call.node.span.start and is_same_place(step.receiver, source)
        for step in program.fact(_steps).get(program.member_of(call.node), ())
    )


def _steps(program: Program) -> dict[Member | None, list[bound.Call]]:
    steps: dict[Member | None, list[bound.Call]] = {}
    for call in program.nodes(bound.Call):
        if call.method.name == "MoveNext" and not isinstance(program.parent(call), bound.Evaluate):
            steps.setdefault(program.member_of(call), []).append(call)
    return steps


def _may_change(call: LibraryCall) -> bool:
    """Whether the list may change while it is enumerated. An orderly enumerator is a local."""
    program = call.ctx.program
    if all(found.start is not call.node for found in program.fact(orderly_enumerators).values()):
        return True
    method = program.fact(Functions).around(call.node)
    is_suspended = method.is_iterator or method.is_async
    return is_suspended or not method.body or may_edit(program, method.body, call.argument("self"))


def _get_enumerator(call: LibraryCall) -> core.Expr:
    source = call.argument("self")
    iterable = interface.iterable(call.ctx, source)
    is_watched = is_named(source.type, "System.Collections.Generic.List") and _may_change(call)
    if is_watched and not exceptions.may_skip_check(call.ctx, call.node, INVALID_OPERATION):
        iterable = build.call("unchanged", iterable)
    iterable.type = source.type
    if any(found.start is call.node for found in call.ctx.fact(Enumerators).plain.values()):
        return build.call("iter", iterable)
    return interface.enumerator(call.ctx, iterable)


for _table in (tables.UNTYPED_ENUMERABLE, tables.ARRAY, untyped.ARRAY_LIST):
    _table.add("IEnumerator GetEnumerator()", _get_enumerator)
for _table in (
    tables.ENUMERABLE,
    tables.HASH_SET,
    tables.SORTED_SET,
    tables.QUEUE,
    tables.STACK,
    tables.LINKED_LIST,
):
    _table.add("IEnumerator<T> GetEnumerator()", _get_enumerator)
for _table in (
    tables.DICTIONARY,
    tables.SORTED_DICTIONARY,
    tables.SORTED_LIST,
    tables.ORDERED_DICTIONARY,
):
    _table.add("IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator()", _get_enumerator)
tables.KEY_COLLECTION.add("IEnumerator<TKey> GetEnumerator()", _get_enumerator)
tables.VALUE_COLLECTION.add("IEnumerator<TValue> GetEnumerator()", _get_enumerator)

ENTRY_ENUMERATOR = LibraryType(
    "interface System.Collections.IDictionaryEnumerator", "Iterator", "Iterator[tuple[Any, Any]]"
)
ENTRY_ENUMERATOR.add("DictionaryEntry Entry { get; }", "{self}.current")
ENTRY_ENUMERATOR.add("object Key { get; }", "{self}.current[0]")
ENTRY_ENUMERATOR.add("object? Value { get; }", "{self}.current[1]")
tables.UNTYPED_IDICTIONARY.add("IDictionaryEnumerator GetEnumerator()", _get_enumerator)
untyped.ARRAY_LIST.add(
    "IEnumerator GetEnumerator(int index, int count)",
    lambda call: interface.enumerator(call.ctx, call.fill(operands.part(call, "index", "count"))),
)

# A struct in .NET. As an interface, it has the members of its base.
LIST_ENUMERATOR = LibraryType(
    "interface System.Collections.Generic.List<T>.Enumerator : IEnumerator<T>",
    "Iterator",
    "Iterator[{T}]",
)
tables.LIST.add("Enumerator<T> GetEnumerator()", _get_enumerator)

CHAR_ENUMERATOR = LibraryType(
    "interface System.CharEnumerator : IEnumerator<char>", "Iterator", "Iterator[str]"
)
STRING = LibraryType("sealed class System.String")
STRING.add("CharEnumerator GetEnumerator()", _get_enumerator)
