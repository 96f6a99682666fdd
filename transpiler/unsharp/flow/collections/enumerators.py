"""How a program uses enumerators, and which of them have something to dispose of."""

from __future__ import annotations

from functools import cached_property

from unsharp.flow.collections.steps import Stepping, orderly_enumerators
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.values.sources import element_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, TypeKind, Variable
from unsharp.model.types import (
    NamedType,
    Type,
    TypeParameter,
    element_type,
    find_supertype,
    kind_of,
    own_type,
    user_definition,
)
from unsharp.tree import walk


def is_enumerator(type_: Type) -> bool:
    return find_supertype(type_, "System.Collections.IEnumerator") is not None


def _is_of_enumerator(member: Member) -> bool:
    return member.is_library and member.owner is not None and member.owner.name == "IEnumerator"


def has_cleanup(method: Method) -> bool:
    """Whether an iterator has a `finally` or a `using` that waits while it is suspended."""
    if not method.is_iterator or method.body is None:
        return False
    return any(
        any(isinstance(inner, bound.YieldReturn) for inner in walk(found.body))
        for found in walk(method.body, stop_at=(bound.Lambda, bound.LocalFunction))
        if isinstance(found, bound.Using | bound.Lock | bound.Try)
    )


class Enumerators:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._classes = [t for t in program.types if is_enumerator(own_type(t))]

    @cached_property
    def plain(self) -> dict[Variable, Stepping]:
        """Those that can be Python's own iterators."""
        orderly = self._program.fact(orderly_enumerators)
        return {variable: found for variable, found in orderly.items() if self._can_be_plain(found)}

    def _can_be_plain(self, found: Stepping) -> bool:
        """`next(iterator, None)` cannot tell a null item from the end, as a `for` can."""
        program, source = self._program, found.start.receiver
        item = element_type(source.type) if source else None
        if source is None or item is None:
            return False
        is_disposed = isinstance(program.parent(found.start), bound.Using | bound.Convert)
        if is_disposed and self.may_need_disposal(source):
            return False
        are_loops = all(isinstance(program.parent(step), bound.While) for step in found.steps)
        return are_loops or not program.fact(Nullness).may_be_null(element_of(source, item))

    @cached_property
    def are_stepped(self) -> bool:
        """Whether `MoveNext` or `Current` is called on any other enumerator of the library."""
        plain = {use for found in self.plain.values() for use in (*found.steps, *found.reads)}
        calls = (call for call in self._program.nodes(bound.Call) if _is_of_enumerator(call.method))
        reads = (
            u for u in self._program.nodes(bound.PropertyAccess) if _is_of_enumerator(u.member)
        )
        return not plain.issuperset([*calls, *reads])

    @cached_property
    def may_be_declared(self) -> bool:
        """Whether an interface may hide a `GetEnumerator` of the program's own."""
        return any(definition.named("GetEnumerator") for definition in self._program.types)

    @cached_property
    def _any_has_cleanup(self) -> bool:
        methods = [member for member, _ in self._program.code if isinstance(member, Method)]
        methods += [function.method for function in self._program.nodes(bound.LocalFunction)]
        return self._any_class_disposes or any(map(has_cleanup, methods))

    @cached_property
    def _any_class_disposes(self) -> bool:
        return any(
            isinstance(member, Method) and member.body and member.body.statements
            for definition in self._classes
            for member in definition.named("Dispose")
        )

    def may_need_disposal(self, source: bound.Expr) -> bool:
        """Whether a loop over this that is left early may leave some cleanup undone."""
        if not self._any_has_cleanup:
            return False
        if isinstance(source, bound.Call) and source.method.is_iterator and source.method.body:
            inner_loops = (f for f in walk(source.method.body) if isinstance(f, bound.ForEach))
            return has_cleanup(source.method) or any(_is_open(f.source.type) for f in inner_loops)
        return _is_open(source.type)


def _is_open(type_: Type) -> bool:
    """Whether a value of this type may be enumerated by the program's own code."""
    if isinstance(type_, TypeParameter) or user_definition(type_):
        return True
    return isinstance(type_, NamedType) and kind_of(type_) is TypeKind.INTERFACE
