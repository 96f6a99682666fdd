"""How the body of a `foreach` may change the collection that it runs over."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto

from unsharp.flow.collections.collection_kinds import Kind, collection_kind, is_sized, item_type
from unsharp.flow.reification.type_arguments import is_open
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.values.guards import is_same_place
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, Property, Variable
from unsharp.model.types import Type
from unsharp.tree import walk

_REMOVALS = ("Clear", "ExceptWith", "Remove", "RemoveWhere", "TryRemove")
_LEAVES = (bound.Break, bound.Return, bound.Throw, bound.Goto, bound.YieldBreak)
_Edit = tuple[bound.Call | bound.PropertyAccess, bound.Expr]  # A use, and its receiver.


class Change(Enum):
    NONE = auto()
    REMOVES_CURRENT = auto()  # From a dictionary or a set, only the loop's own item.
    REMOVES = auto()  # From a dictionary or a set.
    POSSIBLE = auto()
    CERTAIN = auto()  # The body itself changes the very variable, and goes on.


def changes_during(program: Program, loop: bound.ForEach, collection: bound.Expr) -> Change:
    edits = [
        (use, receiver)
        for use, receiver in program.fact(Edits).reached_from(loop.body)
        if may_be_same(receiver.type, collection.type)
        and not _is_followed_by_exit(program, use, loop)
        and not _overwrites_current(use, loop)
    ]
    if not edits:
        return Change.NONE
    direct = [use for use, receiver in edits if is_same_place(receiver, collection)]
    if collection_kind(collection.type) not in (Kind.DICT, Kind.SET):
        return Change.CERTAIN if direct else Change.POSSIBLE
    removals = [
        use
        for use, receiver in edits
        if isinstance(use, bound.Call) and use.method.name in _REMOVALS
        if use in direct or not _are_separate(program, receiver, collection)
    ]
    if len(removals) == len(edits) and all(_is_about_current(use, loop) for use in removals):
        return Change.REMOVES_CURRENT
    return Change.REMOVES if removals else Change.POSSIBLE


def may_edit(program: Program, code: bound.Bound, collection: Type) -> bool:
    edits = program.fact(Edits).reached_from(code)
    return any(may_be_same(receiver.type, collection) for _, receiver in edits)


class Edits:
    """The calls and stores that change library collections, followed through calls."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._by_name: dict[str, list[bound.Bound]] = {}
        for member, root in program.code:
            named = member.associated or member if isinstance(member, Method) else member
            self._by_name.setdefault(named.name, []).append(root)
        self._summaries: dict[bound.Bound, tuple[list[_Edit], list[bound.Bound]]] = {}

    def reached_from(self, code: bound.Bound) -> Iterator[_Edit]:
        pending, seen = [code], {code}
        while pending:
            edits, callees = self._summary(pending.pop())
            yield from edits
            pending += [callee for callee in callees if callee not in seen]
            seen.update(callees)

    def _summary(self, code: bound.Bound) -> tuple[list[_Edit], list[bound.Bound]]:
        if code not in self._summaries:
            nodes = [found for found in walk(code) if isinstance(found, bound.Bound)]
            callees = dict.fromkeys(body for found in nodes for body in self._callees(found))
            self._summaries[code] = [edit for n in nodes for edit in _edits(n)], list(callees)
        return self._summaries[code]

    def _callees(self, found: bound.Bound) -> list[bound.Bound]:
        match found:
            case bound.Call(method=member) | bound.PropertyAccess(member=member):
                return self._bodies(member)
            case bound.New(constructor) if constructor:
                return self._bodies(constructor)
            case bound.MethodGroup(method=method):
                return self._bodies(method)
            case bound.DelegateCall(target):
                lambdas = self._program.nodes(bound.Lambda)
                groups = self._program.nodes(bound.MethodGroup)
                return [
                    v for v in (*lambdas, *groups) if v.type == target.type or is_open(target.type)
                ]
        return []

    def _bodies(self, member: Member) -> list[bound.Bound]:
        if member.is_library:
            return []
        if member.modifiers & {"virtual", "abstract", "override"} or isinstance(member, Property):
            return self._by_name.get(member.name, [])
        return [member.body] if isinstance(member, Method) and member.body else []


def _edits(found: bound.Bound) -> Iterator[_Edit]:
    if isinstance(found, bound.Call) and found.method.entry and found.method.entry.changes:
        is_extension = found.receiver is None and found.arguments
        receiver = found.arguments[0].value if is_extension else found.receiver
        if receiver and _is_existing_collection(receiver):
            yield found, receiver
    for place in stored_places(found):
        match place:
            case bound.PropertyAccess(bound.Expr() as items, _, _, [_, *_]):
                if _is_existing_collection(items):
                    yield place, items


def _is_existing_collection(receiver: bound.Expr) -> bool:
    return is_sized(receiver.type) and not isinstance(receiver, bound.Placeholder)


def may_be_same(first: Type, second: Type) -> bool:
    kinds = {collection_kind(first), collection_kind(second)}
    items = item_type(first), item_type(second)
    is_alike = items[0] == items[1] or any(map(is_open, items))
    return is_alike and (len(kinds) == 1 or Kind.SIZED in kinds)


def _are_separate(program: Program, first: bound.Expr, second: bound.Expr) -> bool:
    """Whether one of two different places is a local that was given a collection of its own."""
    owners = program.fact(_owning_locals)
    return all(isinstance(e, bound.VariableUse) and e.variable in owners for e in (first, second))


def _owning_locals(program: Program) -> set[Variable]:
    creations = (bound.New, bound.Initialized, bound.Collection)
    stored = (place for store in program.nodes(bound.Assign) for place in stored_places(store))
    reassigned = {place.variable for place in stored if isinstance(place, bound.VariableUse)}
    created: set[Variable]
    created = {d.variable for d in program.nodes(bound.Declare) if isinstance(d.value, creations)}
    return created - reassigned


def _is_followed_by_exit(program: Program, use: bound.Expr, loop: bound.ForEach) -> bool:
    for outer in program.ancestors(use):
        if isinstance(outer, bound.Block):
            is_exit = bool(outer.statements) and isinstance(outer.statements[-1], _LEAVES)
            skips = any(isinstance(found, bound.Continue) for found in walk(outer))
            inner = (bound.For, bound.ForEach, bound.While, bound.DoWhile, bound.Switch, bound.Try)
            nearest = next((n for n in program.ancestors(outer) if isinstance(n, inner)), None)
            return is_exit and not skips and nearest is loop
    return False


def _is_about_current(use: bound.Call | bound.PropertyAccess, loop: bound.ForEach) -> bool:
    """Whether its key is the loop's variable, or the key of that."""
    key = use.arguments[0].value if use.arguments else None
    if isinstance(key, bound.PropertyAccess) and key.member.is_library and key.member.name == "Key":
        key = key.receiver
    target = loop.target.items[0] if isinstance(loop.target, bound.Parts) else loop.target
    is_of_values = isinstance(loop.source, bound.PropertyAccess) and (
        loop.source.member.name == "Values"
    )
    return not is_of_values and isinstance(key, bound.VariableUse) and is_same_place(key, target)


def _overwrites_current(use: bound.Call | bound.PropertyAccess, loop: bound.ForEach) -> bool:
    is_store = isinstance(use, bound.PropertyAccess) and use.receiver is not None
    is_keyed = is_store and use.receiver and collection_kind(use.receiver.type) is Kind.DICT
    return bool(is_keyed) and _is_about_current(use, loop)
