"""Which structs are changed in place, and by which methods. The others need no copies."""

from __future__ import annotations

from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.storage.captures import Captures, is_stored_to
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Member,
    Method,
    MethodKind,
    Property,
    TypeDefinition,
    TypeKind,
    Variable,
)
from unsharp.model.types import TupleType, Type, TypeParameter, user_definition, without_nullable


class StructChanges:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.mutable: set[TypeDefinition] = set()
        # The methods and accessors that change their own struct.
        self.mutators: set[Member] = set()
        self.changed_variables: set[Variable] = set()
        if any(definition.kind is TypeKind.STRUCT for definition in program.types):
            self._find_changes()

    def structs_in(self, type_: Type) -> list[TypeDefinition]:
        """The mutable structs that a value of this static type may be, unboxed."""
        if not self.mutable:
            return []
        if isinstance(type_, TupleType):
            return [found for element in type_.elements for found in self.structs_in(element)]
        types = [type_]
        if isinstance(type_, TypeParameter):
            types = self._program.fact(TypeArguments).of(type_)
        found = dict.fromkeys(user_definition(without_nullable(t)) for t in types)
        return [definition for definition in found if definition and definition in self.mutable]

    def changes_receiver(self, member: Member) -> bool:
        targets = self._program.fact(Hierarchy).targets(member) if self.mutators else []
        return any((t.getter if isinstance(t, Property) else t) in self.mutators for t in targets)

    def _find_changes(self) -> None:
        program = self._program
        accesses: list[bound.FieldAccess | bound.PropertyAccess] = [
            *program.nodes(bound.FieldAccess),
            *program.nodes(bound.PropertyAccess),
        ]
        for access in accesses:
            if access.receiver and is_stored_to(program, access):
                self._mark(access.receiver)
        for this in program.nodes(bound.This):
            if is_stored_to(program, this):
                self._mark(this)
        for stores in program.fact(Captures).stores.values():
            for store in stores:
                self._mark_holder_of(store)
        uses = [(access.receiver, access.member) for access in accesses]
        uses_of_methods = [(call.receiver, call.method) for call in program.nodes(bound.Call)]
        known = -1
        while known < len(self.mutators):
            known = len(self.mutators)
            for receiver, member in (*uses, *uses_of_methods):
                if receiver and self.changes_receiver(member):
                    self._mark(receiver)

    def _mark_holder_of(self, changed: bound.VariableUse) -> None:
        """A primary constructor's parameter is a field once a member uses it."""
        constructor = changed.variable.function
        owner = constructor.owner if constructor and constructor.is_primary else None
        if owner and owner.kind is TypeKind.STRUCT:
            user = self._program.member_of(changed)
            if isinstance(user, Method) and user is not constructor:
                self.mutable.add(owner)
                self.mutators.add(user)

    def _mark(self, changed: bound.Expr) -> None:
        """Note that a value is changed in place, and so is any struct that it is a field of."""
        while True:
            if is_being_initialized(self._program, changed) or self._is_under_construction(changed):
                return
            definition = user_definition(changed.type)
            if definition and definition.kind is TypeKind.INTERFACE:
                subtypes = self._program.fact(Hierarchy).subtypes(definition)
                self.mutable.update(t for t in subtypes if t.kind is TypeKind.STRUCT)
            if definition and definition.kind is TypeKind.STRUCT:
                self.mutable.add(definition)
            elif isinstance(changed.type, TypeParameter):
                types = self._program.fact(TypeArguments).of(changed.type)
                found = filter(None, map(user_definition, types))
                self.mutable.update(t for t in found if t.kind is TypeKind.STRUCT)
            elif not isinstance(changed.type, TupleType):
                return
            if not (
                isinstance(changed, bound.FieldAccess | bound.TupleElement) and changed.receiver
            ):
                break
            changed = changed.receiver
        if isinstance(changed, bound.VariableUse):
            self.changed_variables.add(changed.variable)
            self._mark_holder_of(changed)
        elif isinstance(changed, bound.This) and (user := self._program.member_of(changed)):
            self.mutators.add(user)

    def _is_under_construction(self, value: bound.Expr) -> bool:
        user = self._program.member_of(value) if isinstance(value, bound.This) else None
        return isinstance(user, Method) and (
            user.kind is MethodKind.CONSTRUCTOR or "init" in user.modifiers
        )


def is_being_initialized(program: Program, value: bound.Expr) -> bool:
    """Whether it is the object of an enclosing initializer or `with`."""
    return isinstance(value, bound.Placeholder) and any(
        isinstance(outer, bound.Initialized) and outer.subject is value.key
        for outer in program.ancestors(value)
    )
