"""The fields that a constructor assigns before anything can read them. They need no default."""

from __future__ import annotations

from itertools import zip_longest

from unsharp.flow.members.hierarchy import Hierarchy, lineage, owner_of
from unsharp.flow.members.member_uses import Access, has_storage, member_of_receiver, methods_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, MethodKind, Property, TypeDefinition
from unsharp.tree import walk


class EarlyAssignment:
    def __init__(self, program: Program, constructor: Method, fields: list[Member]) -> None:
        self._program = program
        self._fields = set(fields)
        self._exposed: set[Member] = set()
        self._entered: set[Member] = set()
        # The first value of each, where it is a statement of the constructor's own body.
        self.values: dict[Member, bound.Expr] = {}
        # Those that it, or a method that it calls, reads by name while they have no value.
        self.read_early: set[Member] = set()
        assigned: set[Member] = set()
        if constructor.body and not base_uses_object(program, owner_of(constructor)):
            self._scan(constructor.body, assigned)
        self.assigned = (assigned & self._fields) - self._exposed

    def _scan(self, statement: bound.Stmt | None, assigned: set[Member]) -> None:
        match statement:
            case bound.Block(statements):
                for inner in statements:
                    self._scan(inner, assigned)
            case bound.If(condition, then, otherwise):
                self._read(condition, assigned)
                branches = set(assigned), set(assigned)
                self._scan(then, branches[0])
                self._scan(otherwise, branches[1])
                assigned |= branches[0] & branches[1]
            case bound.Throw():
                self._read(statement, assigned)
                assigned |= self._fields
            case bound.Evaluate(bound.Assign(target, value)):
                self._read(value, assigned)
                self._store(target, value, assigned)
            case bound.Evaluate(bound.Deconstruct(bound.Parts(targets), value)):
                self._read(value, assigned)
                items = value.items if isinstance(value, bound.TupleLiteral) else []
                for target, item in zip_longest(targets, items):
                    self._store(target, item, assigned)
            case bound.Stmt():
                self._read(statement, assigned)

    def _store(self, target: bound.Expr, value: bound.Expr | None, assigned: set[Member]) -> None:
        member = member_of_receiver(target, bound.This)
        if member and _is_plain(self._program, member):
            assigned.add(member)
            if value and not self._entered:
                self.values.setdefault(member, value)
        elif setter := self._setter_to_enter(member):
            self._entered.add(setter)
            self._scan(setter.body, assigned)
            self._entered.remove(setter)
        else:
            self._read(target, assigned)

    def _setter_to_enter(self, member: Member | None) -> Method | None:
        if not isinstance(member, Property) or member.parameters or member.setter in self._entered:
            return None
        is_final = len(self._program.fact(Hierarchy).targets(member)) == 1
        return member.setter if is_final and member.setter and member.setter.body else None

    def _read(self, code: bound.Bound, assigned: set[Member]) -> None:
        for found in walk(code):
            if isinstance(found, bound.Return | bound.Goto):
                self._exposed |= self._fields - assigned
            elif isinstance(found, bound.This):
                member = member_of_receiver(self._program.parent(found), bound.This)
                seen = {member} if member and _is_plain(self._program, member) else self._fields
                self._exposed |= seen - assigned
                self.read_early |= self._fields.intersection(self._named(found)) - assigned

    def _named(self, this: bound.This) -> list[Member | None]:
        user = self._program.parent(this)
        if isinstance(user, bound.Call) and user.method.body:
            inner = [found for found in walk(user.method.body) if isinstance(found, Access)]
        else:
            inner = [user] if isinstance(user, Access) else []
        users = ((found, self._program.parent(found)) for found in inner)
        stored = {a.member for a, u in users if isinstance(u, bound.Assign) and u.target is a}
        return [
            member_of_receiver(found, bound.This) for found in inner if found.member not in stored
        ]


def _is_plain(program: Program, member: Member) -> bool:
    """Whether using it runs no code."""
    if isinstance(member, Property):
        targets = program.fact(Hierarchy).targets(member)
        return all(isinstance(target, Property) and target.is_auto for target in targets)
    return has_storage(member)


def base_uses_object(program: Program, definition: TypeDefinition) -> bool:
    """Whether the constructor of a base class may reach the members of this one."""
    bodies = [
        constructor.body
        for base in lineage(definition)[1:]
        for constructor in methods_of(base, MethodKind.CONSTRUCTOR)
        if constructor.body
    ]
    hierarchy = program.fact(Hierarchy)
    for body in bodies:  # Grows while it is read.
        for this in (found for found in walk(body) if isinstance(found, bound.This)):
            user = program.parent(this)
            member = (
                user.method
                if isinstance(user, bound.Call)
                else member_of_receiver(user, bound.This)
            )
            if member is None or len(hierarchy.targets(member)) > 1:
                return True
            parts = (member.getter, member.setter) if isinstance(member, Property) else (member,)
            bodies += [
                p.body for p in parts if isinstance(p, Method) and p.body and p.body not in bodies
            ]
    return False
