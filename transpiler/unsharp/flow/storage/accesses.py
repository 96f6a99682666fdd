"""What a piece of code itself reads, writes and calls."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.delegates import Delegates
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.uses import library_use, without_upcast, wraps_an_operand
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.storage.locations import ANYTHING, WORLD, Locations
from unsharp.model import bound, contracts
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method
from unsharp.model.types import (
    ArrayType,
    element_type,
    is_value_type,
)


class Accesses:
    """Locations as bits, and by name the variables and contents that no other function can see."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._locations = program.fact(Locations)
        self.reads = self.writes = 0
        self.locals_read: set[Hashable] = set()
        self.locals_written: set[Hashable] = set()
        self.callees: set[Method] = set()
        self._groups: set[bound.MethodGroup] = set()
        # Whether any other code may run in the middle of it.
        self.is_suspended = False

    def add(self, code: Iterable[bound.Bound], is_constructor: bool = False) -> None:
        calls = self._program.fact(Calls)
        for part in self._program.fact(Functions).nodes_in(*code):
            if isinstance(part, bound.Expr):
                if part.constant is not None:
                    continue
                self._note_expression(part)
            else:
                self._note_other(part)
            self.callees.update(calls.run_by(part))
            if isinstance(part, _STORING):
                for place in stored_places(part):
                    receiver = getattr(place, "receiver", None)
                    is_own = is_constructor and isinstance(receiver, bound.This)
                    self._note_store(place, is_own or self._is_being_initialized(receiver))

    def _is_being_initialized(self, holder: bound.Expr | None) -> bool:
        return isinstance(holder, bound.Placeholder) and any(
            isinstance(outer, bound.Initialized)
            and outer.subject is holder.key
            and not wraps_an_operand(outer.value)
            for outer in self._program.ancestors(holder)
        )

    def _note_expression(self, part: bound.Expr) -> None:
        match part:
            case bound.VariableUse(variable):
                self.locals_read.add(variable)
                self.reads |= self._locations.of_place(part, is_write=False)
            case bound.Call() | bound.PropertyAccess() | bound.New() if use := library_use(part):
                self._note_library(use.member, use.operands)
            case bound.Call(method=Method(ref_kind="")):
                pass
            case bound.Call() | bound.PropertyAccess():
                self.reads |= self._locations.of_place(part, is_write=False)
            case bound.FieldAccess() | bound.ArrayElement() | bound.IndexedFromRange():
                self.reads |= self._locations.of_place(part, is_write=False)
                if private := part.receiver and self._locations.private_holder(part.receiver):
                    self.locals_read.add((private, "contents"))
            case bound.DelegateCall(target):
                self._note_called(target)
                self.writes |= WORLD  # Python code may stand behind it.
            case bound.Spread(source):
                self._note_given(source)
            case bound.Await():
                self._note_suspension()
            case bound.UnboundCall() | bound.DynamicCall() | bound.BadExpr():
                self.reads = self.writes = ANYTHING
            case bound.UnboundName() | bound.UnboundMember():
                self.reads |= ANYTHING & ~WORLD

    def _note_other(self, part: bound.Bound) -> None:
        match part:
            case bound.Declare(variable):
                self.locals_written.add(variable)
            case bound.ForEach():
                self._note_given(part.source)
                self._note_store(part.target, is_new=True)
            case bound.Lock():
                self.callees.update(self._program.fact(Calls).concurrent)
                self._note_suspension()
            case bound.YieldReturn():
                self.is_suspended = True
            case bound.BadStmt():
                self.reads = self.writes = ANYTHING

    def _note_suspension(self) -> None:
        self.writes |= WORLD
        self.is_suspended = True

    def _note_library(self, member: Member, operands: Mapping[str, bound.Expr]) -> None:
        contract = contract_of(member)
        is_measure = contract.length_of or contract.within
        for name, value in operands.items():
            if not (is_measure and name == "self" and _has_fixed_size(value)):
                self._note_given(value)
            if name in contract.changes:
                self._note_changed(value)
        if contracts.WORLD in contract.changes:
            self.writes |= WORLD

    def _note_called(self, function: bound.Expr) -> None:
        """The call graph has the program's own functions. `list.Add` may be a delegate too."""
        for group in self._program.fact(Delegates).behind(function):
            is_new = isinstance(group, bound.MethodGroup) and group not in self._groups
            if isinstance(group, bound.MethodGroup) and group.method.is_library and is_new:
                self._groups.add(group)
                self._note_library(group.method, {"self": group.receiver} if group.receiver else {})

    def _note_given(self, value: bound.Expr) -> None:
        """The library, or a loop, gets a value to work with."""
        value = without_upcast(value)
        if bound.delegate_signature(value.type):
            self._note_called(value)
            return
        self.reads |= self._locations.of_contents(value, is_write=False)
        if private := self._locations.private_holder(value):
            self.locals_read.add((private, "contents"))

    def _note_changed(self, holder: bound.Expr) -> None:
        holder = without_upcast(holder)
        if private := self._locations.private_holder(holder):
            self.locals_written.add((private, "contents"))
        elif is_value_type(holder.type) and not element_type(holder.type):
            self._note_store(holder, is_new=False)
        elif not self._is_being_initialized(holder):
            self.writes |= self._locations.of_contents(holder, is_write=True)

    def _note_store(self, place: bound.Expr, is_new: bool) -> None:
        """`is_new` says that no other code has seen the object yet."""
        member = getattr(place, "member", None)
        if isinstance(place, bound.VariableUse):
            self.locals_written.add(place.variable)
        elif isinstance(place, bound.UnboundName | bound.UnboundMember | bound.UnboundCall):
            self.writes = ANYTHING
        holder = struct_around(place)
        if isinstance(holder, bound.VariableUse) and self._locations.is_local(holder.variable):
            # A struct passed by reference is the caller's; any other is this function's own.
            is_new = not holder.variable.ref_kind
        receiver = getattr(place, "receiver", None)
        private = receiver and self._locations.private_holder(receiver)
        if private and (member is None or member.is_library):
            self.locals_written.add((private, "contents"))
        elif not is_new:
            self.writes |= self._locations.of_place(place, is_write=True)
        if holder:
            self._note_store(holder, is_new)


_STORING = (
    bound.Assign,
    bound.CompoundAssign,
    bound.RefOf,
    bound.Argument,
    bound.UnboundArgument,
    bound.Parts,
)


def struct_around(place: bound.Expr) -> bound.Expr | None:
    """The struct or tuple that this place is a part of."""
    if isinstance(place, bound.FieldAccess | bound.PropertyAccess | bound.TupleElement):
        receiver = place.receiver
        if receiver and is_value_type(receiver.type) and not element_type(receiver.type):
            return receiver
    return None


def _has_fixed_size(value: bound.Expr) -> bool:
    return isinstance(without_upcast(value).type, ArrayType)
