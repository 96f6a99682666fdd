"""How the body of a `foreach` may change the collection that it runs over."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto

from unsharp.flow.collections.collection_kinds import Kind, collection_kind, is_sized, item_type
from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.delegates import Delegates
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.uses import library_member, library_use
from unsharp.flow.graph.values import flow_around
from unsharp.flow.reification.type_arguments import is_open
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.values.places import is_same_place
from unsharp.model import bound
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Method
from unsharp.model.types import BOOL, Type
from unsharp.tree import walk

_LEAVES = (bound.Break, bound.Return, bound.Throw, bound.Goto, bound.YieldBreak)
_Edit = tuple[bound.Expr, bound.Expr]  # A use, and its receiver.


class Change(Enum):
    NONE = auto()
    REMOVES_CURRENT = auto()  # From a dictionary or a set, only the loop's own item.
    REMOVES = auto()  # From a dictionary or a set.
    POSSIBLE = auto()
    CERTAIN = auto()  # The body itself changes the very variable, and goes on.


def changes_during(program: Program, loop: bound.ForEach, collection: bound.Expr) -> Change:
    edits = [
        (use, receiver)
        for code in _between_turns(program, loop)
        for use, receiver in program.fact(Edits).of(code, collection)
        if not _is_followed_by_exit(program, use, loop) and not _overwrites_current(use, loop)
    ]
    if not edits:
        return Change.NONE
    direct = [use for use, receiver in edits if is_same_place(receiver, collection)]
    if collection_kind(collection.type) not in (Kind.DICT, Kind.SET):
        return Change.CERTAIN if direct else Change.POSSIBLE
    removals = [use for use, _ in edits if _only_removes(use)]
    if (
        removals == direct
        and len(removals) == len(edits)
        and all(_is_about_current(use, loop) for use in removals)
    ):
        return Change.REMOVES_CURRENT
    return Change.REMOVES if removals else Change.POSSIBLE


def _between_turns(program: Program, loop: bound.ForEach) -> list[bound.Bound]:
    """Its body, and if that yields, the code that takes the items."""
    calls, functions = program.fact(Calls), program.fact(Functions)
    found: dict[bound.Bound, None] = {loop.body: None}
    pending: list[bound.Bound] = [loop.body]
    while pending:
        code = pending.pop()
        if not any(isinstance(inner, bound.YieldReturn) for inner in functions.nodes_in(code)):
            continue
        for site in calls.sites(functions.around(code)):
            if isinstance(site, bound.ForEach):
                further: list[bound.Bound] = [site.body]
            elif isinstance(site, bound.Call) and site.method.is_library:
                is_step = site.type == BOOL and not site.arguments
                further = functions.code[functions.around(site)] if is_step else [*site.arguments]
            else:
                further = []
            pending += [part for part in further if part not in found]
            found |= dict.fromkeys(further)
    return list(found)


def may_edit(program: Program, code: bound.Bound, collection: bound.Expr) -> bool:
    """Whether this code, or a function that it hands to the library, may change it."""
    return any(use is not code for use, _ in program.fact(Edits).of(code, collection))


def _only_removes(use: bound.Expr) -> bool:
    resizes = resizing(use)
    return resizes is not None and resizes[0] < 0 and resizes[1] <= 0


def resizing(edit: bound.Expr) -> tuple[int, int] | None:
    """By how many items it may change its collection, if its contract says."""
    member = edit.method if isinstance(edit, bound.MethodGroup) else library_member(edit)
    return contract_of(member).resizes if member else None


class Edits:
    """The calls and stores that change library collections, followed through calls."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._within: dict[Method, list[_Edit]] = {}

    def of(self, code: bound.Bound, collection: bound.Expr) -> Iterator[_Edit]:
        """Those that may change this one, or what it is a view of."""
        flow = flow_around(self._program, code)
        for use, receiver in self._reached_from(code):
            is_known = flow.has(receiver) and flow.has(collection)
            is_apart = is_known and not flow.may_be_same(receiver, collection)
            if not is_apart and _may_be_same(receiver.type, collection.type):
                yield use, receiver

    def _reached_from(self, code: bound.Bound) -> Iterator[_Edit]:
        functions = self._program.fact(Functions)
        yield from self._written_in(code)
        for method in self._program.fact(Calls).reachable(code):
            if method not in self._within:
                self._within[method] = list(self._written_in(*functions.code[method]))
            yield from self._within[method]

    def _written_in(self, *code: bound.Bound) -> Iterator[_Edit]:
        for found in self._program.fact(Functions).nodes_in(*code):
            yield from _edits(found)
            if isinstance(found, bound.DelegateCall | bound.Argument):
                called = found.target if isinstance(found, bound.DelegateCall) else found.value
                for group in self._program.fact(Delegates).behind(called):
                    yield from _edits(group)


def _edits(found: bound.Bound) -> Iterator[_Edit]:
    if isinstance(found, bound.Call) and (use := library_use(found)):
        for name, operand in use.operands.items():
            if name in use.contract.changes and _is_existing_collection(operand):
                yield found, operand
    match found:
        case bound.MethodGroup(bound.Expr() as items, method) if method.is_library:
            if contract_of(method).changes and _is_existing_collection(items):
                yield found, items
    for place in stored_places(found):
        match place:
            case bound.PropertyAccess(bound.Expr() as items, _, _, [_, *_]):
                if _is_existing_collection(items):
                    yield place, items


def _is_existing_collection(receiver: bound.Expr) -> bool:
    return is_sized(receiver.type) and not isinstance(receiver, bound.Placeholder)


def _may_be_same(first: Type, second: Type) -> bool:
    kinds = {collection_kind(first), collection_kind(second)}
    items = item_type(first), item_type(second)
    is_alike = items[0] == items[1] or any(map(is_open, items))
    return is_alike and (len(kinds) == 1 or Kind.SIZED in kinds)


def _is_followed_by_exit(program: Program, use: bound.Expr, loop: bound.ForEach) -> bool:
    for outer in program.ancestors(use):
        if isinstance(outer, bound.Block):
            is_exit = bool(outer.statements) and isinstance(outer.statements[-1], _LEAVES)
            skips = any(isinstance(found, bound.Continue) for found in walk(outer))
            inner = (bound.For, bound.ForEach, bound.While, bound.DoWhile, bound.Switch, bound.Try)
            nearest = next((n for n in program.ancestors(outer) if isinstance(n, inner)), None)
            return is_exit and not skips and nearest is loop
    return False


def _is_about_current(use: bound.Expr, loop: bound.ForEach) -> bool:
    """Whether its key is the loop's variable, or the key of that."""
    arguments = use.arguments if isinstance(use, bound.Call | bound.PropertyAccess) else []
    key = arguments[0].value if arguments else None
    if isinstance(key, bound.PropertyAccess) and key.member.is_library and key.member.name == "Key":
        key = key.receiver
    target = loop.target.items[0] if isinstance(loop.target, bound.Parts) else loop.target
    is_of_values = isinstance(loop.source, bound.PropertyAccess) and (
        loop.source.member.name == "Values"
    )
    return not is_of_values and isinstance(key, bound.VariableUse) and is_same_place(key, target)


def _overwrites_current(use: bound.Expr, loop: bound.ForEach) -> bool:
    table = use.receiver if isinstance(use, bound.PropertyAccess) else None
    is_keyed = table is not None and collection_kind(table.type) is Kind.DICT
    return is_keyed and _is_about_current(use, loop)
