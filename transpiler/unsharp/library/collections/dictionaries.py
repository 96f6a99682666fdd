"""`Dictionary<TKey, TValue>` and its kin, as `dict`."""

from __future__ import annotations

from unsharp.core import effects
from unsharp.core import nodes as core
from unsharp.flow.collections import contents
from unsharp.flow.collections.collection_kinds import tuple_parts
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.outcomes import is_read_after_failure, is_replaced_on_failure
from unsharp.flow.values.places import is_same_place
from unsharp.flow.values.sources import element_of
from unsharp.library.collections import operands
from unsharp.library.collections.operands import BAD_ARGUMENT, is_checked
from unsharp.library.collections.tables import (
    COLLECTION_EXTENSIONS,
    CONCURRENT_DICTIONARY,
    DICTIONARY,
    DICTIONARY_VIEW,
    IDICTIONARY,
    ORDERED_DICTIONARY,
    READ_ONLY_DICTIONARY,
    SORTED_DICTIONARY,
    SORTED_LIST,
    add_to_each,
    rule_of_each,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import copies, equality
from unsharp.model import bound, types
from unsharp.model.catalog import Translation
from unsharp.model.symbols import Variable
from unsharp.model.types import Type
from unsharp.tree import clone

_CHANGEABLE = (DICTIONARY, IDICTIONARY, ORDERED_DICTIONARY, SORTED_DICTIONARY, SORTED_LIST)
_READ_ONLY = (READ_ONLY_DICTIONARY, DICTIONARY_VIEW)
_ALL = (*_CHANGEABLE, *_READ_ONLY, CONCURRENT_DICTIONARY)
_SOURCE = "IDictionary<TKey, TValue> dictionary"
_PAIRS = "IEnumerable<KeyValuePair<TKey, TValue>> collection"
_EQUALITY = "IEqualityComparer<TKey> comparer"
_ORDER = "IComparer<TKey> comparer"

for _given in ("", "int capacity", _SOURCE, _PAIRS):
    for _table, _name in ((DICTIONARY, "Dictionary"), (ORDERED_DICTIONARY, "OrderedDictionary")):
        _table.add(f"{_name}({_given})", operands.create)
        _table.add(f"{_name}({_given and _given + ', '}{_EQUALITY})", operands.create)
for _given in ("", _ORDER, _SOURCE, f"{_SOURCE}, {_ORDER}"):
    SORTED_DICTIONARY.add(f"SortedDictionary({_given})", operands.create)
    SORTED_LIST.add(f"SortedList({_given})", operands.create)
SORTED_LIST.add("SortedList(int capacity)", operands.create)
SORTED_LIST.add(f"SortedList(int capacity, {_ORDER})", operands.create)
DICTIONARY_VIEW.add("static ReadOnlyDictionary<TKey, TValue> Empty { get; }", "dict()")
DICTIONARY_VIEW.add(f"ReadOnlyDictionary({_SOURCE})", operands.read_only)


def value_type(call: LibraryCall) -> Type:
    return (tuple_parts(operands.own_item(call)) or (types.OBJECT,))[-1]


def _key(call: LibraryCall) -> str:
    """The template of the key, which must not be null."""
    is_guarded = interface.may_be_refused_as_null(call.ctx, call.node, call.argument("key"))
    return 'checked_argument({key}, "key")' if is_guarded else "{key}"


def with_checked_key(template: str) -> Translation:
    """The check goes on the use of `{key}` that is evaluated first."""
    first = "if {key}" if "if {key}" in template else "{key}"
    return lambda call: template.replace(first, first.replace("{key}", _key(call)), 1)


def _get_item(call: LibraryCall) -> str:
    return f"{{self}}[{_key(call)}]"


def _stored_item(call: LibraryCall) -> str:
    """As a target, its key is kept."""
    parent = call.ctx.program.parent(call.node)
    if isinstance(parent, bound.Assign) and parent.target is call.node:
        operands.keep(call, "key")
    return _get_item(call)


add_to_each(
    (*_CHANGEABLE, CONCURRENT_DICTIONARY), "TValue this[TKey key] { get; set; }", _stored_item
)
add_to_each(_READ_ONLY, "TValue this[TKey key] { get; }", _get_item)
add_to_each(_ALL, "bool ContainsKey(TKey key)", lambda call: f"{_key(call)} in {{self}}")

DICTIONARY.add("Dictionary<TKey, TValue>.KeyCollection Keys { get; }", "{self}.keys()")
DICTIONARY.add("Dictionary<TKey, TValue>.ValueCollection Values { get; }", "{self}.values()")
_PLAIN_VIEWS = (IDICTIONARY, SORTED_DICTIONARY, DICTIONARY_VIEW)
add_to_each(_PLAIN_VIEWS, "ICollection<TKey> Keys { get; }", "{self}.keys()")
add_to_each(_PLAIN_VIEWS, "ICollection<TValue> Values { get; }", "{self}.values()")
ORDERED_DICTIONARY.add("IList<TKey> Keys { get; }", "{self}.keys()")
ORDERED_DICTIONARY.add("IList<TValue> Values { get; }", "{self}.values()")
READ_ONLY_DICTIONARY.add("IEnumerable<TKey> Keys { get; }", "{self}.keys()")
READ_ONLY_DICTIONARY.add("IEnumerable<TValue> Values { get; }", "{self}.values()")
INDEX_OF_VALUE = "next((i for i, item in enumerate({self}.values()) if equals(item, {value})), -1)"
for _table, _signature, _python in (
    (ORDERED_DICTIONARY, "KeyValuePair<TKey, TValue> GetAt(%s)", "list({self}.items())[{index}]"),
    (ORDERED_DICTIONARY, "void RemoveAt(%s)", "del {self}[list({self})[{index}]]"),
    (ORDERED_DICTIONARY, "void SetAt(%s, TValue value)", "{self}[list({self})[{index}]] = {value}"),
    (SORTED_LIST, "TKey GetKeyAtIndex(%s)", "{self}.order[{index}]"),
    (SORTED_LIST, "TValue GetValueAtIndex(%s)", "{self}[{self}.order[{index}]]"),
    (SORTED_LIST, "void RemoveAt(%s)", "del {self}[{self}.order[{index}]]"),
):
    _table.add(_signature % "int index", operands.at_position(_python))
ORDERED_DICTIONARY.add(
    "int IndexOf(TKey key)",
    with_checked_key("list({self}).index({key}) if {key} in {self} else -1"),
)
INSERT = (
    "later = list({self})[list_index({self}, {index}, inserting=True):]\n"
    "add_new({self}, {key}, {value})\n"
    "for moved in later: {self}[moved] = {self}.pop(moved)"
)
ORDERED_DICTIONARY.add("void Insert(int index, TKey key, TValue value)", INSERT)
ORDERED_DICTIONARY.add(
    "bool TryAdd(TKey key, TValue value, out int index)",
    with_checked_key(
        "is_new = {key} not in {self}\n{self}.setdefault({key}, {value})\n"
        "{index} = list({self}).index({key})\nis_new"
    ),
    changes="self",
)
SORTED_LIST.add("IList<TKey> Keys { get; }", "{self}.order")
SORTED_LIST.add("IList<TValue> Values { get; }", "SortedValues({self})")
SORTED_LIST.add("int IndexOfKey(TKey key)", with_checked_key("{self}.index({key})"))
SORTED_LIST.add("int IndexOfValue(TValue value)", INDEX_OF_VALUE)


@SORTED_LIST.rule("void SetValueAtIndex(int index, TValue value)")
def _set_value_at(call: LibraryCall) -> str:
    operands.keep(call, "value")
    return f"{{self}}[{{self}}.order[{operands.position(call)}]] = {{value}}"


@rule_of_each(
    (DICTIONARY, ORDERED_DICTIONARY, SORTED_DICTIONARY, SORTED_LIST),
    "bool ContainsValue(TValue value)",
)
def contains_value(call: LibraryCall) -> str:
    if equality.can_search(call.ctx, value_type(call)):
        return "{value} in {self}.values()"
    return "any(equals(item, {value}) for item in {self}.values())"


@rule_of_each(_CHANGEABLE, "void Add(TKey key, TValue value)")
def add(call: LibraryCall) -> str:
    operands.keep(call, "key", "value")
    is_absent = contents.lacks_key(call.ctx.program, call.argument("self"), call.argument("key"))
    if not is_absent and is_checked(call, BAD_ARGUMENT):
        return "add_new({self}, {key}, {value})"
    return f"{{self}}[{_key(call)}] = {{value}}"


@rule_of_each(
    (DICTIONARY, ORDERED_DICTIONARY, CONCURRENT_DICTIONARY),
    "bool TryAdd(TKey key, TValue value)",
    changes="self",
)
def _try_add(call: LibraryCall) -> str:
    operands.keep(call, "key", "value")
    if call.is_statement:
        return f"{{self}}.setdefault({_key(call)}, {{value}})"
    return operands.attempt(
        f"{_key(call)} not in {{self}}", "{self}[{key}] = {value}", flag="is_new"
    )


@rule_of_each(_CHANGEABLE, "bool Remove(TKey key)", changes="self")
def _remove(call: LibraryCall) -> str:
    if call.is_statement:
        return f"{{self}}.pop({_key(call)}, None)"
    if not call.is_condition and _holds_no_null(call):
        return f"{{self}}.pop({_key(call)}, None) is not None"
    return operands.attempt(f"{_key(call)} in {{self}}", "del {self}[{key}]")


@rule_of_each(_ALL, "bool TryGetValue(TKey key, out TValue value)")
def try_get_value(call: LibraryCall) -> str:
    if isinstance(call.argument("value"), bound.Discard):
        del call.arguments["value"]
        return f"{_key(call)} in {{self}}"
    if variable := _used_at_once(call):
        del call.arguments["value"]
        call.ctx.subjects[variable] = core.Subscript(
            clone(call.value("self")), clone(call.value("key"))
        )
        return f"{_key(call)} in {{self}}"
    return _looked_up(call, "get")


def _used_at_once(call: LibraryCall) -> Variable | None:
    """The variable of `TryGetValue(key, out var n) ? n + 1 : 1`, which needs no name."""
    program, result = call.ctx.program, call.arguments["value"]
    if not (isinstance(result, bound.VariableUse) and result.declares):
        return None
    match program.parent(call.node):
        case bound.Conditional(condition, first) if condition is call.node:
            pass
        case bound.If(_, bound.Evaluate(bound.Assign(target, first)), bound.Stmt()) | bound.If(
            _, bound.Block([bound.Evaluate(bound.Assign(target, first))]), bound.Stmt()
        ) if _is_same_entry(call, target):
            pass
        case _:
            return None
    first = first.left if isinstance(first, bound.Binary) and first.operator == "+" else first
    is_cheap = all(effects.is_cheap(call.value(name)) for name in ("self", "key"))
    is_only_use = program.fact(Captures).uses[result.variable] == [result, first]
    return result.variable if is_cheap and is_only_use else None


def _is_same_entry(call: LibraryCall, place: bound.Expr) -> bool:
    return (
        isinstance(place, bound.PropertyAccess)
        and is_same_place(place.receiver, call.argument("self"))
        and is_same_place(
            place.arguments[0].value if place.arguments else None, call.argument("key")
        )
    )


@ORDERED_DICTIONARY.rule("bool Remove(TKey key, out TValue value)", changes="self")
@DICTIONARY.rule("bool Remove(TKey key, out TValue value)", changes="self")
@CONCURRENT_DICTIONARY.rule("bool TryRemove(TKey key, out TValue value)", changes="self")
def _take_out(call: LibraryCall) -> str:
    return _looked_up(call, "pop")


def _looked_up(call: LibraryCall, method: str) -> str:
    type_ = value_type(call)
    operands.bind_default(call, type_)
    if method == "get" and copies.needs_copy(call.ctx, type_):
        call.bind("copied", operands.copier(call, type_))
        found = "{value} = {copied}({self}[{key}])"
        return operands.attempt("{key} in {self}", found, "{value} = {default}")
    has_default = not _is_none(call.value("default"))
    is_observed = is_read_after_failure(call.ctx.program, call.arguments["value"])
    needs_default = has_default and is_observed
    fallback = ", {default}" if needs_default else ", None" if method == "pop" else ""
    lookup = f"{{self}}.{method}({_key(call)}{fallback})"
    if call.is_statement:
        return f"{{value}} = {lookup}"
    result = call.arguments["value"]
    is_filled_in = isinstance(result, bound.VariableUse) and is_replaced_on_failure(
        call.ctx.program, call.node, result.variable
    )
    if not (needs_default or is_filled_in) and _holds_no_null(call):
        return f"({{value}} := {lookup}) is not None"
    if not call.is_condition:
        return f"found = {{key}} in {{self}}\n{{value}} = {lookup}\nfound"
    taken = "{self}.pop({key})" if method == "pop" else "{self}[{key}]"
    failure = "{value} = {default}" * is_observed
    return operands.attempt(f"{_key(call)} in {{self}}", f"{{value}} = {taken}", failure)


def _is_none(value: core.Expr) -> bool:
    return isinstance(value, core.Constant) and value.value is None


def _holds_no_null(call: LibraryCall) -> bool:
    table = call.arguments.get("self") or call.arguments["dictionary"]
    return not call.ctx.fact(Nullness).may_be_null(element_of(table, value_type(call)))


def _get_or_default(call: LibraryCall) -> str:
    if "defaultValue" in call:
        return f"{{self}}.get({_key(call)}, {{defaultValue}})"
    operands.bind_default(call)
    return f"{{self}}.get({_key(call)}{', {default}' * (not _is_none(call.value('default')))})"


_READABLE = "this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key"
for _signature, _rule, _changes in (
    (f"TValue GetValueOrDefault<TKey, TValue>({_READABLE})", _get_or_default, ""),
    (
        f"TValue GetValueOrDefault<TKey, TValue>({_READABLE}, TValue defaultValue)",
        _get_or_default,
        "",
    ),
    (f"bool TryAdd<TKey, TValue>(this {_SOURCE}, TKey key, TValue value)", _try_add, "dictionary"),
    (
        f"bool Remove<TKey, TValue>(this {_SOURCE}, TKey key, out TValue value)",
        _take_out,
        "dictionary",
    ),
    (
        f"ReadOnlyDictionary<TKey, TValue> AsReadOnly<TKey, TValue>(this {_SOURCE})",
        operands.read_only,
        "",
    ),
):
    COLLECTION_EXTENSIONS.add(
        f"static {_signature}", operands.on_first_argument(_rule), changes=_changes
    )
