"""What a piece of code itself reads, writes and calls."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from unsharp.flow.members.dispatch import accessors
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.storage.locations import ANYTHING, WORLD, Locations
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Event, Member, Method, Property, TypeKind
from unsharp.model.types import (
    KEYWORDS,
    OBJECT,
    STRING,
    ArrayType,
    NamedType,
    Type,
    element_type,
    is_value_type,
    kind_of,
    user_definition,
)
from unsharp.tree import walk

# Code that runs without being named: by the library, by enumerating, by `using`, during `await`.
CALLED_BACK, ENUMERATED, DISPOSED, CONCURRENT = "called back", "lazy", "disposed", "concurrent"
HOOKS = {
    **dict.fromkeys(("ToString", "Equals", "GetHashCode", "CompareTo", "Compare"), CALLED_BACK),
    **dict.fromkeys(("GetEnumerator", "GetAsyncEnumerator", "MoveNext", "Current"), ENUMERATED),
    **dict.fromkeys(("Dispose", "DisposeAsync"), DISPOSED),
}


class Accesses:
    """Locations as bits, and by name the variables and contents that no other function can see."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._locations = program.fact(Locations)
        self.reads = self.writes = 0
        self.locals_read: set[Hashable] = set()
        self.locals_written: set[Hashable] = set()
        self.callees: set[Hashable] = set()
        # What it gives to lazy sequences, to be called when they are enumerated.
        self.deferred: set[Hashable] = set()
        # Whether any other code may run in the middle of it.
        self.is_suspended = False

    def add(self, code: Iterable[bound.Bound], is_constructor: bool = False) -> None:
        for part in walk(*code, stop_at=(bound.Lambda, bound.LocalFunction)):
            if isinstance(part, bound.Expr):
                if part.constant is not None:
                    continue
                self._note_expression(part)
            elif isinstance(part, bound.Bound):
                self._note_other(part)
            if isinstance(part, _STORING):
                for place in stored_places(part):
                    receiver = getattr(place, "receiver", None)
                    is_own = is_constructor and isinstance(receiver, bound.This)
                    self._note_store(place, is_own or self._is_being_initialized(receiver))

    def _is_being_initialized(self, holder: bound.Expr | None) -> bool:
        return isinstance(holder, bound.Placeholder) and any(
            isinstance(outer, bound.Initialized) and outer.subject is holder.key
            for outer in self._program.ancestors(holder)
        )

    def _note_expression(self, part: bound.Expr) -> None:
        match part:
            case bound.VariableUse(variable):
                self.locals_read.add(variable)
                self.reads |= self._locations.of_place(part, is_write=False)
            case bound.Binary() | bound.Unary() | bound.Convert():
                self.callees.add(part.method)
                if isinstance(part, bound.Binary) and part.type == STRING:
                    self._note_shown(part.left.type)
                    self._note_shown(part.right.type)
            case bound.Call() | bound.PropertyAccess():
                member = part.method if isinstance(part, bound.Call) else part.member
                self._note_member(part, member, part.receiver, part.arguments)
            case bound.FieldAccess() | bound.ArrayElement() | bound.IndexedFromRange():
                self.reads |= self._locations.of_place(part, is_write=False)
                self.callees.add(getattr(part, "member", None))
                if private := part.receiver and self._locations.private_holder(part.receiver):
                    self.locals_read.add((private, "contents"))
            case bound.New(Method() as constructor, arguments):
                self._note_member(part, constructor, None, arguments)
            case bound.DelegateCall(_, method):
                self.callees.add(method)
                self.writes |= WORLD  # A library method, or Python code, may stand behind it.
            case bound.Parts(method=method):
                self.callees.add(method)
            case bound.Hole(value):
                self._note_shown(value.type)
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
            case bound.ObjectPattern():
                self.callees.add(part.deconstruct)
            case bound.Using():
                self.callees.add(DISPOSED)
            case bound.Lock():
                self._note_suspension()
            case bound.YieldReturn():
                self.is_suspended = True
            case bound.BadStmt():
                self.reads = self.writes = ANYTHING

    def _note_suspension(self) -> None:
        self.callees.add(CONCURRENT)
        self.writes |= WORLD
        self.is_suspended = True

    def _note_member(
        self,
        use: bound.Expr,
        member: Member,
        receiver: bound.Expr | None,
        arguments: list[bound.Argument],
    ) -> None:
        self.callees.add(member)
        if member.entry is None:
            if isinstance(member, Property):
                self.callees.add(member.getter)
            if isinstance(member, Property) or member.ref_kind:
                self.reads |= self._locations.of_place(use, is_write=False)
            return
        given = {argument.parameter.name: argument.value for argument in arguments}
        if receiver and not (isinstance(receiver.type, ArrayType) and "Length" in member.name):
            given["self"] = receiver
        for value in given.values():
            self._note_given(value)
        if member.entry.changes == "world":
            self.writes |= WORLD
        elif changed := given.get(member.entry.changes):
            self._note_changed(changed)
        if kind_of(use.type) is TypeKind.INTERFACE:
            self.deferred.update(map(_called_through, given.values()))

    def _note_given(self, value: bound.Expr) -> None:
        """The library, or a loop, gets a value to work with."""
        value = _without_upcast(value)
        if function := _called_through(value):
            self.callees.add(function)
            return
        self.reads |= self._locations.of_contents(value, is_write=False)
        if private := self._locations.private_holder(value):
            self.locals_read.add((private, "contents"))
        self._note_shown(value.type)
        if kind_of(value.type) is TypeKind.INTERFACE or user_definition(value.type):
            self.callees.add(ENUMERATED)

    def _note_changed(self, holder: bound.Expr) -> None:
        holder = _without_upcast(holder)
        if private := self._locations.private_holder(holder):
            self.locals_written.add((private, "contents"))
        elif is_value_type(holder.type) and not element_type(holder.type):
            self._note_store(holder, is_new=False)
        elif not self._is_being_initialized(holder):
            self.writes |= self._locations.of_contents(holder, is_write=True)

    def _note_shown(self, type_: Type) -> None:
        if type_ == OBJECT or not (isinstance(type_, NamedType) and type_.definition in KEYWORDS):
            self.callees.add(CALLED_BACK)

    def _note_store(self, place: bound.Expr, is_new: bool) -> None:
        """`is_new` says that no other code has seen the object yet."""
        member = getattr(place, "member", None)
        if isinstance(member, Property | Event):
            self.callees.update(accessors(member))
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


def _called_through(value: bound.Expr) -> Method | None:
    if isinstance(value, bound.Lambda | bound.MethodGroup):
        return value.method
    return bound.delegate_signature(value.type)


def _without_upcast(value: bound.Expr) -> bound.Expr:
    kinds = (bound.ConversionKind.UPCAST, bound.ConversionKind.SPAN, bound.ConversionKind.BOX)
    while isinstance(value, bound.Convert) and value.kind in kinds:
        value = value.operand
    return value
