"""The type arguments that the input gives to its own generic types and methods."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from unsharp.flow.members.hierarchy import Hierarchy, mentioned_types
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, TypeDefinition
from unsharp.model.types import NamedType, Type, TypeParameter
from unsharp.tree import walk

_WITH_OWNER = (bound.Call, bound.MethodGroup, bound.FieldAccess, bound.PropertyAccess)


class Instantiation(NamedTuple):
    argument: Type
    # The type whose parameter it fills; None for a method's. A nested type shares its outer's.
    target: TypeDefinition | None
    written_in: TypeDefinition | None


class TypeArguments:
    def __init__(self, program: Program) -> None:
        self.given: dict[TypeParameter, dict[Instantiation, None]] = defaultdict(dict)
        self._concrete: dict[TypeParameter, list[Type]] = {}
        local = [function.method for function in program.nodes(bound.LocalFunction)]
        declared = [m for t in program.types for m in t.members if isinstance(m, Method)]
        self.generic_methods = [m for m in (*declared, *local) if m.type_parameters]
        self.generic_types = [t for t in program.types if t.type_parameters]
        if self.generic_methods or self.generic_types:
            self._add_declarations(program)
            self._add_uses(program)

    def possible(self, type_: Type) -> list[Type]:
        """What a type parameter stands for. Any other type stands for itself."""
        return self.of(type_) if isinstance(type_, TypeParameter) else [type_]

    def of(self, parameter: TypeParameter) -> list[Type]:
        """What it stands for in the end. These may still have type parameters inside."""
        if parameter not in self._concrete:
            found: list[Type] = [parameter]
            for known in found:  # Grows while it is read.
                if isinstance(known, TypeParameter):
                    given = dict.fromkeys(i.argument for i in self.given.get(known, ()))
                    found += [argument for argument in given if argument not in found]
            self._concrete[parameter] = [t for t in found if not isinstance(t, TypeParameter)]
        return self._concrete[parameter]

    def _add_declarations(self, program: Program) -> None:
        for definition in program.types:
            for type_ in (definition.base, *definition.interfaces):
                self._add_type(type_, definition)
            for member in definition.members:
                self._add_type(member.type, definition)
        for method in self.generic_methods:
            for other in program.fact(Hierarchy).replacements.get(method, ()):
                if isinstance(other, Method):
                    self._add_call(other, tuple(method.type_parameters), other.owner)

    def _add_uses(self, program: Program) -> None:
        for member, root in program.code:
            for found in walk(root):
                if isinstance(found, _WITH_OWNER):
                    self._add_type(found.owner, member.owner)
                if isinstance(found, bound.Call | bound.MethodGroup):
                    self._add_call(found.method, found.type_arguments, member.owner)
                elif isinstance(found, bound.New | bound.Default | bound.NewArray):
                    self._add_type(found.type, member.owner)

    def _add_call(
        self, method: Method, arguments: tuple[Type, ...], site: TypeDefinition | None
    ) -> None:
        for parameter, argument in zip(method.type_parameters, arguments, strict=False):
            if not method.is_library:
                self.given[parameter][Instantiation(argument, None, site)] = None
            self._add_type(argument, site)

    def _add_type(self, type_: Type | None, site: TypeDefinition | None) -> None:
        for part in mentioned_types(type_) if type_ else ():
            if isinstance(part, NamedType) and not part.definition.is_library:
                for parameter, argument in part.substitution.items():
                    self.given[parameter][Instantiation(argument, part.definition, site)] = None


def is_open(type_: Type) -> bool:
    """Whether it holds a type parameter."""
    return any(isinstance(part, TypeParameter) for part in mentioned_types(type_))
