"""`IDisposable`, enumerators, and `GetEnumerator` of the library's collections."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.collections import tables
from unsharp.lowering import exceptions
from unsharp.lowering.collections import iterators, sequences
from unsharp.lowering.exception_kinds import INVALID_OPERATION
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.model.catalog import LibraryType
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
UNTYPED_ENUMERATOR.add("object Current { get; }", "{self}.current")
UNTYPED_ENUMERATOR.add("bool MoveNext()", "{self}.move_next()", changes="world")
UNTYPED_ENUMERATOR.add("void Reset()", "{self}.reset()")

ENUMERATOR = LibraryType(
    "interface System.Collections.Generic.IEnumerator<out T> : IEnumerator, IDisposable",
    "Iterator",
    "Iterator[{T}]",
)
ENUMERATOR.add("T Current { get; }", "{self}.current")


def _get_enumerator(call: LibraryCall) -> core.Expr:
    source = call.argument("self")
    iterable = sequences.iterable(call.ctx, source)
    if is_named(source.type, "System.Collections.Generic.List") and not exceptions.may_skip_check(
        call.ctx, call.node, INVALID_OPERATION
    ):
        iterable = build.call("unchanged", iterable)
    iterable.type = source.type
    return iterators.enumerator(call.ctx, iterable)


for _table in (tables.UNTYPED_ENUMERABLE, tables.ARRAY):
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
for _table in (tables.DICTIONARY, tables.SORTED_DICTIONARY, tables.SORTED_LIST):
    _table.add("IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator()", _get_enumerator)
tables.KEY_COLLECTION.add("IEnumerator<TKey> GetEnumerator()", _get_enumerator)
tables.VALUE_COLLECTION.add("IEnumerator<TValue> GetEnumerator()", _get_enumerator)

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
