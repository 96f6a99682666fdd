"""Which types each type parameter stands for, anywhere in the program."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import (
    ArrayType,
    NamedType,
    NullableType,
    TupleType,
    Type,
    TypeParameter,
    ancestry,
)


class TypeArguments:
    def __init__(self, program: Program) -> None:
        self._given: dict[TypeParameter, dict[Type, None]] = defaultdict(dict)
        for call in (*program.nodes(bound.Call), *program.nodes(bound.MethodGroup)):
            assert isinstance(call, bound.Call | bound.MethodGroup)
            if not call.method.is_library:
                self._note(call.method.type_parameters, call.type_arguments)
                self._note_type(call.owner)
        for new in program.nodes(bound.New):
            self._note_type(new.type)
        for access in program.nodes(bound.PropertyAccess):
            self._note_type(access.owner)
        for definition in program.types:
            for supertype in ancestry(definition)[1:]:
                self._note_type(supertype)
            overrides = [(m.overrides, m) for m in definition.members]
            for declared, actual in (*definition.implementations, *overrides):
                own = getattr(actual, "type_parameters", ())
                self._note(own, getattr(declared, "type_parameters", ()))

    def _note(self, parameters: Iterable[TypeParameter], arguments: Iterable[Type]) -> None:
        for parameter, argument in zip(parameters, arguments, strict=False):
            self._given[parameter][argument] = None
            self._note_type(argument)

    def _note_type(self, type_: Type | None) -> None:
        if isinstance(type_, NamedType) and not type_.definition.is_library:
            self._note(type_.definition.type_parameters, type_.arguments)

    def of(self, parameter: TypeParameter) -> list[Type]:
        """None of them is itself a type parameter, though one may hold some."""
        found: list[Type] = [parameter]
        for known in found:  # Grows while it is read.
            if isinstance(known, TypeParameter):
                found += [given for given in self._given.get(known, ()) if given not in found]
        return [type_ for type_ in found if not isinstance(type_, TypeParameter)]


def is_open(type_: Type) -> bool:
    """Whether it holds a type parameter."""
    match type_:
        case NamedType(_, parts) | TupleType(parts):
            return any(map(is_open, parts))
        case ArrayType(inner) | NullableType(inner):
            return is_open(inner)
    return isinstance(type_, TypeParameter)
