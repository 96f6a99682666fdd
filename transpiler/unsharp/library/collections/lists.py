"""`List<T>` and its interfaces, as `list`."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.collections.collection_changes import may_edit
from unsharp.flow.proofs.ranges import Ranges
from unsharp.library.collections import operands, searching
from unsharp.library.collections.operands import OUT_OF_RANGE, is_checked, keeping
from unsharp.library.collections.tables import (
    ARRAY,
    COLLECTION_EXTENSIONS,
    ILIST,
    LIST,
    LIST_VIEW,
    LIST_WRAPPER,
    OBSERVABLE,
    READ_ONLY_LIST,
    add_to_each,
    rule_of_each,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, untranslated
from unsharp.lowering.values import containers, copies

_CHANGEABLE = (LIST, ILIST, LIST_WRAPPER)

for _parameters in ("", "int capacity", "IEnumerable<T> collection"):
    LIST.add(f"List({_parameters})", operands.create)
LIST_WRAPPER.add("Collection()", operands.create)
LIST_WRAPPER.add("Collection(IList<T> list)", "{list}")
OBSERVABLE.add("ObservableCollection()", operands.create)
OBSERVABLE.add("ObservableCollection(IEnumerable<T> collection)", operands.create)
OBSERVABLE.add(
    "void Move(int oldIndex, int newIndex)",
    "item = {self}.pop(list_index({self}, {oldIndex}))\n"
    "{self}.insert(list_index({self}, {newIndex}, inserting=True), item)",
)
OBSERVABLE.add("ObservableCollection(List<T> collection)", operands.create)
LIST_VIEW.add("static ReadOnlyCollection<T> Empty { get; }", "[]")
LIST_VIEW.add("ReadOnlyCollection(IList<T> list)", operands.read_only)
LIST.add("ReadOnlyCollection<T> AsReadOnly()", operands.read_only)
ARRAY.add("static ReadOnlyCollection<T> AsReadOnly<T>(T[] array)", operands.read_only)
COLLECTION_EXTENSIONS.add(
    "static ReadOnlyCollection<T> AsReadOnly<T>(this IList<T> list)", operands.read_only
)


@rule_of_each(_CHANGEABLE, "T this[int index] { get; set; }")
@rule_of_each((READ_ONLY_LIST, LIST_VIEW), "T this[int index] { get; }")
def item_at(call: LibraryCall) -> core.Expr:
    items, index = call.value("self"), call.arguments["index"]
    return interface.element(call.ctx, call.node, items, call.arguments["self"], index)


add_to_each((LIST, LIST_WRAPPER), "void Add(T item)", keeping("{self}.append({item})", "item"))
add_to_each((LIST, LIST_WRAPPER), "bool Remove(T item)", searching.remove, changes="self")
add_to_each((ILIST, LIST_VIEW, LIST_WRAPPER), "int IndexOf(T item)", searching.index_of)
LIST.add(
    "void AddRange(IEnumerable<T> collection)",
    operands.with_items("{self}.extend({collection})", "collection"),
)
COLLECTION_EXTENSIONS.add(
    "static void AddRange<T>(this List<T> list, params ReadOnlySpan<T> source)",
    operands.with_items("{list}.extend({source})", "source"),
    changes="list",
)


@LIST.rule("void RemoveRange(int index, int count)")
def remove_range(call: LibraryCall) -> str:
    return f"del {_part(call)}"


def _capacity(call: LibraryCall) -> core.Expr:
    return untranslated(call.ctx, call.node.span, "reading the capacity of a list")


LIST.add("int Capacity { get; set; }", _capacity, setter="None")


def _part(call: LibraryCall) -> str:
    return operands.part(call, "index" if "index" in call else "start", _count(call))


def _count(call: LibraryCall) -> str:
    return "count" if "count" in call else "length"


def _insertion_point(call: LibraryCall) -> str:
    is_inside = call.ctx.fact(Ranges).holds_part(call.argument("self"), call.argument("index"))
    is_plain = is_inside or not is_checked(call, OUT_OF_RANGE)
    return "{index}" if is_plain else "list_index({self}, {index}, inserting=True)"


@rule_of_each(_CHANGEABLE, "void Insert(int index, T item)")
def insert(call: LibraryCall) -> str:
    name = "item" if "item" in call else "value"
    operands.keep(call, name)
    return f"{{self}}.insert({_insertion_point(call)}, {{{name}}})"


@LIST.rule("void InsertRange(int index, IEnumerable<T> collection)")
def insert_range(call: LibraryCall) -> str:
    call.bind("collection", operands.kept_items(call, "collection"))
    return f"{{self}}[{_insertion_point(call)}:{{index}}] = {{collection}}"


COLLECTION_EXTENSIONS.add(
    "static void InsertRange<T>(this List<T> list, int index, params ReadOnlySpan<T> collection)",
    operands.on_first_argument(insert_range),
    changes="list",
)


COLLECTION_EXTENSIONS.add(
    "static void CopyTo<T>(this List<T> list, Span<T> array)",
    operands.on_first_argument(operands.copy_to),
    changes="array",
)


@rule_of_each(_CHANGEABLE, "void RemoveAt(int index)")
def remove_at(call: LibraryCall) -> str:
    items, index = call.argument("self"), call.argument("index")
    if interface.distance_from_end(items, index) == 1 and not operands.may_be_empty(call):
        return "{self}.pop()"
    check = interface.position_check(call.ctx, call.node, items, index) or "%s"
    return f"del {{self}}[{check.replace('{items}', '{self}') % '{index}'}]"


@LIST.rule("int RemoveAll(Predicate<T> match)", changes="self")
def _remove_all(call: LibraryCall) -> str:
    removal = "{self}[:] = [item for item in {self} if not {match}(item)]"
    return (
        removal if call.is_statement else f"size = len({{self}})\n{removal}\nsize - len({{self}})"
    )


@LIST.rule("List<T> GetRange(int index, int count)", "List<T> Slice(int start, int length)")
def _get_range(call: LibraryCall) -> core.Expr:
    return containers.with_copies(call.ctx, call.fill(_part(call)), operands.own_item(call))


@LIST.rule("void CopyTo(int index, T[] array, int arrayIndex, int count)", changes="array")
def copy_part(call: LibraryCall) -> str:
    target = operands.part(call, "arrayIndex", "count", "array")
    if not copies.needs_copy(call.ctx, item := operands.own_item(call)):
        return f"{target} = {_part(call)}"
    call.bind("copied", operands.copier(call, item))
    return f"{target} = [{{copied}}(item) for item in {_part(call)}]"


@LIST.rule("List<T> FindAll(Predicate<T> match)")
def find_all(call: LibraryCall) -> core.Expr:
    found = call.fill("[item for item in {self} if {match}(item)]")
    return containers.with_copies(call.ctx, found, operands.own_item(call))


CONVERT_ALL = "[{converter}(item) for item in {self}]"
FOR_EACH = "for item in {self}: {action}(item)"
LIST.add("List<TOutput> ConvertAll<TOutput>(Converter<T, TOutput> converter)", CONVERT_ALL)


@LIST.rule("void ForEach(Action<T> action)", changes="world")
def _for_each(call: LibraryCall) -> str:
    may_change = may_edit(call.ctx.program, call.node, call.arguments["self"])
    is_watched = may_change and is_checked(call, operands.INVALID_OPERATION)
    return FOR_EACH.replace("{self}", "unchanged({self})") if is_watched else FOR_EACH
