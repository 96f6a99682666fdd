"""The values that a variable or a member can ever have."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import chain

from unsharp.flow.numbers.ranges.definitions import Passed, stored_value
from unsharp.flow.storage.captures import Captures, closure_around, is_stored_to
from unsharp.flow.values.spread import Mentions
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Field,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    Symbol,
    Variable,
)

_DISPATCHED = frozenset({"virtual", "abstract", "override", "extern", "partial"})
_CALLED_BY_NAME = (MethodKind.ORDINARY, MethodKind.CONSTRUCTOR, MethodKind.LOCAL_FUNCTION)
# None says that the values are not all known.
Sources = list[Hashable] | None


class Stores:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._uses = program.fact(Mentions).of
        self._captures = program.fact(Captures)
        self.declarations: dict[Variable, bound.Declare] = {
            d.variable: d for d in program.nodes(bound.Declare)
        }
        self._returns: dict[Member | None, list[Hashable]] = defaultdict(list)
        for statement in program.nodes(bound.Return):
            if statement.value:
                function = closure_around(program, statement) or program.member_of(statement)
                self._returns[function].append(statement.value)
        # Reached other than by their names.
        self._indirect: set[Member | None] = {
            *(member for t in program.types for _, member in t.implementations),
            *(access.member for access in program.nodes(bound.IndexedFromRange)),
        }
        # A list pattern calls an indexer unseen.
        members = [] if program.nodes(bound.ListPattern) else [t.members for t in program.types]
        self._indexers: dict[Variable, Member] = {
            parameter: member
            for member in chain.from_iterable(members)
            if isinstance(member, Property)
            for parameter in member.parameters
        }
        self._is_closed = _is_closed(program)

    def of(self, symbol: Symbol) -> Sources:
        if isinstance(symbol, Variable):
            return self._of_variable(symbol)
        if not isinstance(symbol, Member) or symbol.modifiers & _DISPATCHED or symbol.ref_kind:
            return None
        if isinstance(symbol, Method):
            return self._returns.get(symbol)
        if isinstance(symbol, Property) and not symbol.is_auto:
            return None if symbol.getter is None else self._returns.get(symbol.getter)
        return self._of_storage(symbol) if isinstance(symbol, Field | Property) else None

    def is_constant(self, variable: Variable) -> bool:
        return not (variable.ref_kind or self._captures.is_reassigned(variable))

    def _of_variable(self, variable: Variable) -> Sources:
        uses = self._captures.uses.get(variable, [])
        stores = [*self._captures.stores.get(variable, []), *(use for use in uses if use.declares)]
        if variable.ref_kind or (values := self.stored_in(stores)) is None:
            return None
        if isinstance(variable, Parameter):
            return [Passed(variable), *values]
        if declaration := self.declarations.get(variable):
            return [declaration.value, *values] if declaration.value else values
        return values if getattr(variable, "role", "") == "foreach" and values else None

    def stored_in(self, places: Sequence[bound.Expr]) -> Sources:
        values: list[Hashable] = [stored_value(self._program, place) for place in places]
        return None if None in values else values

    def _of_storage(self, member: Field | Property) -> Sources:
        writer = member.setter if isinstance(member, Property) else member
        is_sealed = writer is None or "readonly" in writer.modifiers
        is_private = not member.modifiers & {"public", "internal", "protected"}
        if member.is_implicit or member in self._indirect:
            return None
        if not (self._is_closed or is_sealed or is_private):
            return None
        stores = [use for use in self._uses.get(member, []) if is_stored_to(self._program, use)]
        if (values := self.stored_in(stores)) is None:
            return None
        zero = bound.Literal(type=member.type, constant=0)
        return [zero, *filter(None, [member.initializer]), *values]

    def passed_to(self, parameter: Variable) -> Sources:
        if indexer := self._indexers.get(parameter):
            return self._given(parameter, indexer) if self._is_closed else None
        method = parameter.function
        if method is None or not isinstance(parameter, Parameter):
            return None
        is_local = method.kind is MethodKind.LOCAL_FUNCTION
        if not self._is_closed and not (is_local and method.enclosing != self._program.entry_point):
            return None
        if method.kind not in _CALLED_BY_NAME or parameter not in method.parameters:
            return None
        return self._given(parameter, method)

    def _given(self, parameter: Variable, callee: Member) -> Sources:
        if callee.modifiers & _DISPATCHED or callee in self._indirect:
            return None
        values: list[Hashable] = []
        for call in self._uses.get(callee, []):
            if not isinstance(call, bound.Call | bound.New | bound.PropertyAccess):
                return None
            given = (a.value for a in call.arguments if a.parameter is parameter)
            values.append(next(given, getattr(parameter, "default", None)))
        return values if values and None not in values else None


def _is_closed(program: Program) -> bool:
    """Whether every call and every store is in sight."""
    entry = program.entry_point
    if entry is None or entry.body is None:
        return False
    if any(program.nodes(kind) for kind in (bound.UnboundMember, bound.DynamicCall)):
        return False
    if any(call.method.name == "CreateInstance" for call in program.nodes(bound.Call)):
        return False
    declarations = (bound.LocalFunction, bound.Declare)
    return not entry.is_implicit or any(
        not isinstance(statement, declarations) for statement in entry.body.statements
    )
