"""Which sequences surely end, and can be enumerated without any effect."""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import Kind, collection_kind, is_sized, item_type
from unsharp.flow.collections.laziness import is_query, is_sequence_interface
from unsharp.flow.reification.type_arguments import is_open
from unsharp.flow.storage.effects import Effects
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Method
from unsharp.model.types import Type
from unsharp.tree import walk

_SHORT = 1_000_000


class TameSequences:
    """Judged by the type of the items: one wild `IEnumerable<int>` makes them all suspect."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._wild = {item_type(method.type) for method in _iterators(program)}
        own_types = map(types.own_type, program.types)
        self._wild |= {item_type(t) for t in own_types if collection_kind(t) is Kind.SEQUENCE}
        calls = [call for call in program.nodes(bound.Call) if is_sequence_interface(call.type)]
        pending = [call for call in calls if call.method.is_library]
        while found := [call for call in pending if self._is_wild(call)]:
            self._wild.update(item_type(call.type) for call in found)
            pending = [call for call in pending if not self._may_be_wild(call.type)]

    def is_tame(self, type_: Type) -> bool:
        if is_sized(type_):
            return True
        is_closed = self._program.entry_point is not None and is_sequence_interface(type_)
        return is_closed and not self._may_be_wild(type_)

    def _may_be_wild(self, sequence: Type) -> bool:
        item = item_type(sequence)
        return any(may_stand_for(wild, item) for wild in self._wild)

    def _is_wild(self, call: bound.Call) -> bool:
        if not is_query(call) or call.method.name == "InfiniteSequence":
            return is_query(call) or bool(call.method.entry and call.method.entry.changes)
        if call.method.name in ("Range", "Repeat"):
            return (call.arguments[-1].value.constant or 0) > _SHORT or any(
                found.constant == types.INTEGER_LIMITS[types.INT][1]
                for found in walk(call.arguments[-1])
                if isinstance(found, bound.Expr)
            )
        values = [argument.value for argument in call.arguments]
        functions = [value for value in values if bound.delegate_signature(value.type)]
        read = [value.type for value in map(_before_upcast, values)]
        read += [t for f in functions for t in getattr(f.type, "arguments", ())[-1:]]
        return not all(is_pure_function(self._program, f) for f in functions) or any(
            collection_kind(type_) is Kind.SEQUENCE and self._may_be_wild(type_) for type_ in read
        )


def _iterators(program: Program) -> list[Method]:
    local = (function.method for function in program.nodes(bound.LocalFunction))
    methods = (*(member for member, _ in program.code), *local)
    return [method for method in methods if isinstance(method, Method) and method.is_iterator]


def may_stand_for(wild: Type, item: Type) -> bool:
    is_wider = item == types.OBJECT or item in types.supertypes(wild)
    return wild == item or is_wider or is_open(wild) or is_open(item)


def _before_upcast(value: bound.Expr) -> bound.Expr:
    return value.operand if isinstance(value, bound.Convert) else value


def is_pure_function(program: Program, function: bound.Expr) -> bool:
    """Whether calling this delegate surely changes nothing."""
    if not isinstance(function, bound.Lambda | bound.MethodGroup):
        return False
    return program.fact(Effects).is_pure(function.method)
