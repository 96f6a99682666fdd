"""What a collection says about itself: whether it is fixed, read-only or synchronized."""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import library_name
from unsharp.library.collections import tables, untyped
from unsharp.library.collections.tables import rule_of_each
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind

_CLASSES = (untyped.ARRAY_LIST, untyped.HASHTABLE, untyped.SORTED_LIST)
_INTERFACES = (tables.UNTYPED_ILIST, tables.UNTYPED_IDICTIONARY)


def _answer(call: LibraryCall, answer: bool, is_sure: bool) -> str:
    if not is_sure:
        why = f"a collection does not know, so it is always {str(answer).lower()}"
        interface.may_differ(call.ctx, call.node.span, call.member.name, why)
    return str(answer)


@rule_of_each((tables.ARRAY, *_CLASSES, *_INTERFACES), "bool IsFixedSize { get; }")
@rule_of_each(
    (tables.ARRAY, *_CLASSES, *_INTERFACES, tables.COLLECTION), "bool IsReadOnly { get; }"
)
def _is_fixed(call: LibraryCall) -> str:
    type_ = call.type_of("self")
    if isinstance(type_, types.ArrayType) or library_name(type_) == "Array":
        return str(call.member.name == "IsFixedSize" or bool(getattr(call.owner, "arguments", ())))
    is_class = bool(library_name(type_)) and types.kind_of(type_) is TypeKind.CLASS
    is_view = library_name(type_).startswith(("ReadOnly", "Immutable", "Frozen", "Key", "Value"))
    return _answer(call, is_view, is_sure=is_class)


def _synchronizes(program: Program) -> bool:
    return any(call.method.name == "Synchronized" for call in program.nodes(bound.Call))


@tables.UNTYPED_COLLECTION.rule("bool IsSynchronized { get; }")
def _is_synchronized(call: LibraryCall) -> str:
    return _answer(call, False, is_sure=not call.ctx.fact(_synchronizes))


tables.UNTYPED_COLLECTION.add("object SyncRoot { get; }", "{self}", keeps="*")
# Each operation on one of Python's containers is atomic as it is.
for _name, _table in untyped.CLASSES.items():
    _table.add(f"static {_name} Synchronized({_name} items)", "{items}", keeps="*")
untyped.ARRAY_LIST.add("static IList Synchronized(IList items)", "{items}", keeps="*")
untyped.ARRAY_LIST.add("static ArrayList Adapter(IList items)", "{items}", keeps="*")
