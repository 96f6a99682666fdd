"""Groupings of which a program only wants the key and the size."""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import library_name
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local, Variable

_PASS_ON = ("OrderBy", "OrderByDescending", "Skip", "Take", "ThenBy", "ThenByDescending", "Where")
_PICK_ONE = ("First", "Last", "MaxBy", "MinBy")
_USE_UP = ("All", "Any", "Average", "Count", "Max", "Min", "Select", "Sum", "ToDictionary")


def tally_reads(program: Program, grouping: bound.Expr) -> list[bound.Expr] | None:
    """Every `.Key` and `.Count()` of its groups; None if they are used in any other way."""
    reader = _Reader(program)
    return reader.found if reader.follow(grouping) else None


class _Reader:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._destinations = program.fact(Destinations)
        self._captures = program.fact(Captures)
        self.found: list[bound.Expr] = []

    def follow(self, groups: bound.Expr) -> bool:
        while isinstance(parent := self._program.parent(groups), bound.Convert):
            groups = parent
        match parent:
            case bound.ForEach(target=bound.VariableUse(variable) as target):
                return self._only_counts(variable, target)
            case bound.Declare(Local() as local) if not self._captures.is_reassigned(local):
                return all(map(self.follow, self._captures.uses.get(local, ())))
            case bound.Argument() if taker := self._destinations.taker(groups):
                return taker[1] is taker[0].arguments[0] and self._follow_call(taker[0])
        return False

    def _follow_call(self, call: bound.Call | bound.New) -> bool:
        name = called_name(call)
        functions = [a.value for a in call.arguments[1:] if bound.delegate_signature(a.value.type)]
        if not all(
            isinstance(function, bound.Lambda) and self._only_counts(function.method.parameters[0])
            for function in functions
        ):
            return False
        if name in _PASS_ON:
            return self.follow(call)
        if name in _PICK_ONE:
            return self._is_counted(call)
        return name in _USE_UP and (name != "ToDictionary" or len(functions) == 2)

    def _only_counts(self, group: Variable, declaration: bound.Expr | None = None) -> bool:
        uses = self._captures.uses.get(group, ())
        return all(use is declaration or self._is_counted(use) for use in uses)

    def _is_counted(self, group: bound.Expr) -> bool:
        parent, taker = self._program.parent(group), self._destinations.taker(group)
        if isinstance(parent, bound.PropertyAccess) and library_name(parent.owner) == "IGrouping":
            self.found.append(parent)
        elif taker and called_name(taker[0]) == "Count" and len(taker[0].arguments) == 1:
            self.found.append(taker[0])
        else:
            return False
        return True
