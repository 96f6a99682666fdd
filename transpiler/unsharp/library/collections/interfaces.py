"""The members that most collections share, and those of the interfaces."""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import Kind, collection_kind, library_name
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.library.collections import operands, searching, tables
from unsharp.library.collections.tables import add_to_each, rule_of_each
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.program import Program

_MAPS = (tables.DICTIONARY, tables.SORTED_DICTIONARY, tables.SORTED_LIST, tables.ORDERED_DICTIONARY)
_BAGS = [tables.LIST, tables.QUEUE, tables.STACK, tables.HASH_SET, tables.SORTED_SET]
_BAGS += [tables.LINKED_LIST, tables.LIST_WRAPPER]
_ROOMY = (tables.LIST, tables.QUEUE, tables.STACK, tables.HASH_SET, tables.DICTIONARY)
_VIEWS = (tables.KEY_COLLECTION, tables.VALUE_COLLECTION, tables.LIST_VIEW, tables.DICTIONARY_VIEW)

add_to_each(
    (tables.COLLECTION, tables.READ_ONLY_COLLECTION, tables.UNTYPED_COLLECTION, *_VIEWS),
    "int Count { get; }",
    operands.length,
)
add_to_each((*_BAGS, *_MAPS), "int Count { get; }", operands.length)
add_to_each((*_BAGS, *_MAPS), "void Clear()", "{self}.clear()")
add_to_each((tables.LIST, tables.QUEUE, tables.STACK), "T[] ToArray()", operands.to_array)
add_to_each(
    (tables.COLLECTION, *_BAGS),
    "void CopyTo(T[] array, int arrayIndex)",
    operands.copy_to,
    changes="array",
)
add_to_each(
    (tables.LIST, tables.HASH_SET, tables.SORTED_SET),
    "void CopyTo(T[] array)",
    operands.copy_to,
    changes="array",
)
add_to_each(
    (tables.COLLECTION, tables.LIST, tables.QUEUE, tables.STACK, tables.LINKED_LIST),
    "bool Contains(T item)",
    searching.contains,
)
add_to_each((tables.LIST_VIEW, tables.LIST_WRAPPER), "bool Contains(T item)", searching.contains)
add_to_each(
    (*_ROOMY, tables.SORTED_LIST, tables.ORDERED_DICTIONARY),
    "void TrimExcess()",
    "None",
    changes="",
)


@rule_of_each((*_ROOMY[1:], tables.ORDERED_DICTIONARY), "void TrimExcess(int capacity)", changes="")
def _trim_to(call: LibraryCall) -> str:
    return 'checked_count({capacity} - len({self}), "capacity")'


@rule_of_each(
    (tables.HASH_SET, tables.SORTED_SET),
    "void CopyTo(T[] array, int arrayIndex, int count)",
    changes="array",
)
def _copy_some(call: LibraryCall) -> str:
    call.bind("self", operands.kept_items(call, "self"))
    return (
        "start = checked_part({array}, {arrayIndex}, {count}).start\n"
        "for place, item in enumerate(islice({self}, {count}), start): {array}[place] = item"
    )


@rule_of_each(
    (*_ROOMY, tables.PRIORITY_QUEUE, tables.ORDERED_DICTIONARY), "int EnsureCapacity(int capacity)"
)
def _ensure_capacity(call: LibraryCall) -> str:
    if call.is_statement:
        return "None"
    why = "its containers do not tell their capacity"
    interface.may_differ(call.ctx, call.node.span, "the result of EnsureCapacity", why)
    return "max({capacity}, len({self}))"


def _only_lists_are_collections(program: Program) -> bool:
    """Whether whatever is changed through `ICollection<T>` has the methods of a list."""
    casts = program.nodes(bound.Convert)
    given = [cast.operand.type for cast in casts if library_name(cast.type) == "ICollection"]
    arguments = program.fact(TypeArguments)
    for parameter in arguments.given:
        if "ICollection" in map(library_name, parameter.constraints):
            given += arguments.of(parameter)
    return all(collection_kind(type_) in (Kind.LIST, Kind.NONE) for type_ in given)


def _runtime_kind(call: LibraryCall) -> Kind:
    kind = collection_kind(call.type_of("self"))
    is_list = kind is Kind.SIZED and call.ctx.fact(_only_lists_are_collections)
    return Kind.LIST if is_list else kind


@tables.COLLECTION.rule("void Add(T item)")
def _add(call: LibraryCall) -> str:
    operands.keep(call, "item")
    match _runtime_kind(call):
        case Kind.LIST:
            return "{self}.append({item})"
        case Kind.DICT:
            return "add_new({self}, *{item})"
        case Kind.SIZED:
            return "({self}.append if hasattr({self}, 'append') else {self}.add)({item})"
    return "{self}.add({item})"


@tables.COLLECTION.rule("bool Remove(T item)", changes="self")
def _remove(call: LibraryCall) -> str:
    if _runtime_kind(call) is Kind.DICT:
        return operands.attempt("{item} in {self}.items()", "del {self}[{item}[0]]")
    return searching.remove(call)


tables.COLLECTION.add("void Clear()", "{self}.clear()")
tables.KEY_COLLECTION.add(
    "void CopyTo(TKey[] array, int arrayIndex)", operands.copy_to, changes="array"
)
tables.VALUE_COLLECTION.add(
    "void CopyTo(TValue[] array, int arrayIndex)", operands.copy_to, changes="array"
)
