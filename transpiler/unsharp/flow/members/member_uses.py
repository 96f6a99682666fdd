"""Where the input's members are used, and which of them hold state that changes."""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.members.hierarchy import Hierarchy, lineage, owner_of
from unsharp.flow.storage.captures import closure_around, is_stored_to
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Event,
    Field,
    Member,
    Method,
    MethodKind,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import STRING, can_be_null, user_definition

Access = bound.FieldAccess | bound.PropertyAccess
Stored = Field | Property | Event


class MemberUses:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.accesses: dict[Member, list[Access]] = defaultdict(list)
        self.stores: dict[Member, list[Access]] = defaultdict(list)
        self.calls: dict[Method, list[bound.Call | bound.New]] = defaultdict(list)
        self.used_as_value = {group.method for group in program.nodes(bound.MethodGroup)}
        self._settled: dict[Member, bool] = {}
        accesses: list[Access] = [
            *program.nodes(bound.FieldAccess),
            *program.nodes(bound.PropertyAccess),
        ]
        for access in accesses:
            if not access.member.is_library:
                self.accesses[access.member].append(access)
                if is_stored_to(program, access):
                    self.stores[access.member].append(access)
        for call in program.nodes(bound.Call):
            self.calls[call.method].append(call)
        for new in program.nodes(bound.New):
            if new.constructor:
                self.calls[new.constructor].append(new)

    def has_named_arguments(self, method: Method) -> bool:
        return any(a.is_named for call in self.calls.get(method, ()) for a in call.arguments)

    def is_stable(self, member: Member) -> bool:
        """Whether a static member, and any collection in it, is fixed once its type is ready."""
        return all(
            self._is_in_type_initializer(access, owner_of(member))
            for access in self.accesses.get(member, ())
            if self._changes(access)
        )

    def is_settled_once_built(self, member: Member) -> bool:
        """Whether an instance member is as good as `readonly`."""
        if member not in self._settled:
            self._settled[member] = self._has_only_known_stores(member) and all(
                map(self._is_in_own_constructor, self.stores.get(member, ()))
            )
        return self._settled[member]

    def _has_only_known_stores(self, member: Member) -> bool:
        if any(found.name == member.name for found in self._program.nodes(bound.UnboundMember)):
            return False
        if isinstance(member, Property) and member.is_auto and member.setter:
            return "private" in member.setter.modifiers
        return isinstance(member, Field) and not member.is_implicit

    def _is_in_own_constructor(self, store: Access) -> bool:
        user = self._program.member_of(store)
        return (
            isinstance(store.receiver, bound.This)
            and isinstance(user, Method)
            and user.kind is MethodKind.CONSTRUCTOR
            and isinstance(self._program.parent(store), bound.Assign | bound.CompoundAssign)
            and closure_around(self._program, store) is None
        )

    def is_surely_stable(self, member: Member) -> bool:
        """Whether it is stable, and nothing changes its contents by another way either."""
        if not self.is_stable(member):
            return False
        if member.type == STRING or not can_be_null(member.type):
            return True
        if definition := user_definition(member.type):
            subtypes = self._program.fact(Hierarchy).subtypes(definition)
            fields = (field for subtype in subtypes for field in all_fields(subtype))
            users = (self._program.member_of(s) for m in fields for s in self.stores.get(m, ()))
            return all(isinstance(u, Method) and u.kind is MethodKind.CONSTRUCTOR for u in users)
        return not any(map(self._is_handed_on, self.accesses.get(member, ())))

    def _is_handed_on(self, value: bound.Expr) -> bool:
        match user := self._program.parent(value):
            case bound.Argument():
                call = self._program.parent(user)
                return not (isinstance(call, bound.Call) and call.method.is_library)
            case bound.Assign(_, assigned):
                return assigned is value
        return isinstance(user, bound.Declare | bound.Return | bound.Conditional | None)

    def _is_in_type_initializer(self, access: Access, owner: TypeDefinition) -> bool:
        user = self._program.member_of(access)
        if user is None or user.owner is not owner or not user.is_static:
            return False
        return not isinstance(user, Method) or user.kind is MethodKind.STATIC_CONSTRUCTOR

    def _changes(self, place: bound.Expr) -> bool:
        if is_stored_to(self._program, place):
            return True
        if place.type == STRING or not (can_be_null(place.type) or user_definition(place.type)):
            return False
        match self._program.parent(place):
            case bound.Call(receiver, method) if receiver is place:
                return bool(method.entry and method.entry.changes)
            case bound.ArrayElement() | bound.PropertyAccess() | bound.FieldAccess() as part:
                return part.receiver is place and self._changes(part)
            case bound.Argument(parameter=parameter) as argument:
                call = self._program.parent(argument)
                entry = call.method.entry if isinstance(call, bound.Call) else None
                return bool(entry and entry.changes == parameter.name)
        return False


def is_constant(member: Member) -> bool:
    return isinstance(member, Field) and "const" in member.modifiers


def has_storage(member: Member) -> bool:
    if "abstract" in member.modifiers:
        return False
    if isinstance(member, Property):
        return member.is_auto or member.backing_field is not None
    return isinstance(member, Field) or (isinstance(member, Event) and member.adder is None)


def stored_members(definition: TypeDefinition, *, static: bool) -> list[Stored]:
    """The fields, and the properties and events that have one behind them, in source order."""
    return [
        member
        for member in definition.members
        if isinstance(member, Stored) and member.is_static == static and has_storage(member)
    ]


def all_fields(definition: TypeDefinition) -> list[Stored]:
    """What an instance stores, from its first base class on."""
    return [m for base in reversed(lineage(definition)) for m in stored_members(base, static=False)]


def methods_of(definition: TypeDefinition, kind: MethodKind) -> list[Method]:
    return [m for m in definition.members if isinstance(m, Method) and m.kind is kind]


def copy_constructor(definition: TypeDefinition) -> Method | None:
    """The one that a record class declares for `with`."""
    if definition.is_record and definition.kind is TypeKind.CLASS:
        for constructor in methods_of(definition, MethodKind.CONSTRUCTOR):
            given = [user_definition(parameter.type) for parameter in constructor.parameters]
            if given == [definition] and constructor.body:
                return constructor
    return None


def member_of_receiver(access: object, receiver: type[bound.Expr]) -> Member | None:
    """The field or property that an access names, if its receiver is a node of that class."""
    if isinstance(access, Access) and isinstance(access.receiver, receiver):
        return access.member
    return None


def is_chaining(program: Program, call: bound.Call | bound.New) -> bool:
    """Whether it is a constructor's `: base(...)` or `: this(...)`, which makes no object."""
    user = program.member_of(call)
    return isinstance(user, Method) and user.chained is call
