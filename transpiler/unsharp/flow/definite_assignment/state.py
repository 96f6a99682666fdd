"""The state of the walk.

A state is a set of bits, one for each variable or field of a struct variable, set when that is
definitely assigned. Where control cannot come, every bit is set, so `&` joins two paths. The
lowest bit is set only there.
"""

from __future__ import annotations

from typing import NamedTuple

from unsharp.diagnostics import Code
from unsharp.diagnostics import flow as codes
from unsharp.model import bound
from unsharp.model.symbols import (
    Event,
    Field,
    Local,
    Member,
    Method,
    Property,
    TypeKind,
    Variable,
)
from unsharp.model.types import NamedType, TupleType, Type, UnknownType, substitute
from unsharp.source import Span

UNREACHABLE = -1
ALL_ASSIGNED = ~1
_DEEPEST_STRUCT = 8  # A struct that holds itself is an error, but must not hang the walk.


def is_reachable(state: int) -> bool:
    return not state & 1


class Finding(NamedTuple):
    code: Code
    span: Span
    name: str = ""
    variable: Variable | None = None


class Slot:
    """A variable or a field of one. `bits` are those of all its leaves."""

    __slots__ = ("bits", "fields", "name", "variable")

    def __init__(self, variable: Variable, name: str) -> None:
        self.variable = variable
        self.name = name
        self.bits = 0
        self.fields: dict[Member | int, Slot] = {}


class Jump(NamedTuple):
    """Control on its way to a label, or out of a statement or a function."""

    destination: object
    state: int
    span: Span


class Summary:
    """What a call of a local function needs assigned, and what it assigns."""

    def __init__(self) -> None:
        self.reads: dict[Slot, None] = {}
        self.writes = ALL_ASSIGNED
        self.is_used = False


class Flow:
    def __init__(self, forgetting: tuple[bound.For, Local] | None) -> None:
        # A loop whose end is to count as taking the value from a variable.
        self.forgetting = forgetting
        # The states that come back to each label and loop from later code.
        self.back_edges: dict[object, int] = {}
        self.summaries: dict[Method, Summary] = {}
        self._slots: dict[Variable, Slot] = {}
        self._next_bit = 2
        self.restart()
        self.is_unsettled = True

    def restart(self) -> None:
        self.is_unsettled = False
        self.state = 0
        self.jumps: list[Jump] = []
        self.destinations: set[object] = set()  # Of all the jumps so far.
        self.findings: list[Finding] = []
        # The innermost local function around the walk.
        self.local_function: Method | None = None
        # Every bit that was cleared so far, in order.
        self.forgotten: list[int] = []
        self._reported: set[Slot] = set()

    def jump(self, destination: object, span: Span) -> None:
        self.jumps.append(Jump(destination, self.state, span))
        self.destinations.add(destination)
        self.state = UNREACHABLE

    def take_jumps(self, destination: object, since: int = 0) -> int:
        """The join of the states that go to a destination."""
        state = UNREACHABLE
        waiting = self.jumps[since:]
        for jump in waiting:
            if jump.destination == destination:
                state &= jump.state
        self.jumps[since:] = [jump for jump in waiting if jump.destination != destination]
        return state

    def come_back(self, place: object, state_there: int, state: int) -> None:
        """Note a back edge. If it brings less than the walk had there, another walk is due."""
        if state_there & state != state_there:
            self.back_edges[place] = self.back_edges.get(place, UNREACHABLE) & state
            self.is_unsettled = True

    def summary(self, function: Method) -> Summary:
        return self.summaries.setdefault(function, Summary())

    def slot(self, variable: Variable) -> Slot | None:
        """None for a variable that always has a value."""
        is_tracked = (
            not variable.role if isinstance(variable, Local) else variable.ref_kind == "out"
        )
        if is_tracked and variable not in self._slots:
            self._slots[variable] = self._new_slot(variable, variable.name, variable.type, 0)
        return self._slots.get(variable)

    def _new_slot(self, variable: Variable, name: str, type_: Type, depth: int) -> Slot:
        slot = Slot(variable, name)
        parts = _parts(type_) if depth < _DEEPEST_STRUCT else []
        if parts is None:
            slot.bits, self._next_bit = self._next_bit, self._next_bit << 1
        for key, part_name, part_type in parts or ():
            slot.fields[key] = self._new_slot(variable, part_name, part_type, depth + 1)
            slot.bits |= slot.fields[key].bits
        return slot

    def bits_within(self, function: Method) -> int:
        """Those of the variables that each call of a function has anew."""
        bits = 0
        for variable, slot in self._slots.items():
            if _is_within(variable.function, function):
                bits |= slot.bits
        return bits

    def assign(self, variable: Variable | None) -> None:
        if variable and (slot := self.slot(variable)):
            self.state |= slot.bits

    def is_assigned(self, slot: Slot) -> bool:
        return self.state & slot.bits == slot.bits

    def read(self, slot: Slot, span: Span) -> None:
        if self.is_assigned(slot):
            return
        variable = slot.variable
        if self.local_function and not _is_within(variable.function, self.local_function):
            summary = self.summary(self.local_function)
            for needed in self._unassigned_parts(slot):
                self.is_unsettled |= summary.is_used and needed not in summary.reads
                summary.reads[needed] = None
        elif slot not in self._reported:
            self._reported.add(slot)
            code = codes.UNASSIGNED_LOCAL if isinstance(variable, Local) else codes.UNASSIGNED_OUT
            code = code if slot is self._slots[variable] else codes.UNASSIGNED_FIELD
            self.findings.append(Finding(code, span, slot.name, variable))

    def _unassigned_parts(self, slot: Slot) -> list[Slot]:
        if not self.state & slot.bits:
            return [slot]
        parts = (part for part in slot.fields.values() if not self.is_assigned(part))
        return [leaf for part in parts for leaf in self._unassigned_parts(part)]


def _is_within(function: Method | None, outer: Method) -> bool:
    while function is not None and function is not outer:
        function = function.enclosing
    return function is not None


def _parts(type_: Type) -> list[tuple[Member | int, str, Type]] | None:
    """What a variable of this type is made of; None if it is assigned only as a whole."""
    if isinstance(type_, UnknownType):
        return []
    if isinstance(type_, TupleType):
        return [(index, f"Item{index + 1}", part) for index, part in enumerate(type_.elements)]
    if not isinstance(type_, NamedType):
        return None
    definition = type_.definition
    if definition.kind is not TypeKind.STRUCT or definition.is_library:
        return None
    return [
        (member, member.name, substitute(member.type, type_.substitution))
        for member in definition.members
        if not member.is_static and _has_storage(member)
    ]


def _has_storage(member: Member) -> bool:
    if isinstance(member, Property):
        return member.is_auto or member.backing_field is not None
    return isinstance(member, Field) or (isinstance(member, Event) and member.adder is None)
