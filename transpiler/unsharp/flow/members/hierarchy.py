"""Which of the input's types derive from which, and which members stand in for which."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from unsharp.model.program import Program
from unsharp.model.symbols import Member, TypeDefinition
from unsharp.model.types import (
    ArrayType,
    NamedType,
    NullableType,
    TupleType,
    Type,
    ancestry,
    user_definition,
)


class Hierarchy:
    def __init__(self, program: Program) -> None:
        self._subtypes: dict[TypeDefinition, dict[TypeDefinition, None]] = defaultdict(dict)
        # The direct overrides and implementations of a member.
        self.replacements: dict[Member, list[Member]] = defaultdict(list)
        for definition in program.types:
            for ancestor in ancestry(definition):
                self._subtypes[ancestor.definition][definition] = None
            for member in definition.members:
                if member.overrides:
                    self.replacements[member.overrides].append(member)
            for wanted, given in definition.implementations:
                if wanted is not given and given not in self.replacements[wanted]:
                    self.replacements[wanted].append(given)

    def subtypes(self, definition: TypeDefinition) -> list[TypeDefinition]:
        """The input's types whose values have this type, itself included."""
        return list(self._subtypes.get(definition, ()))

    def is_extended(self, definition: TypeDefinition) -> bool:
        return len(self._subtypes.get(definition, ())) > 1

    def targets(self, member: Member) -> list[Member]:
        """A member, and all that a virtual use of it may reach."""
        return reachable(member, self.replacements)


def reachable(first: Member, edges: Mapping[Member, Iterable[Member]]) -> list[Member]:
    """It comes first, and the nearer ones before the farther."""
    found, seen = [first], {first}
    for known in found:  # Grows while it is read.
        further = [other for other in dict.fromkeys(edges.get(known, ())) if other not in seen]
        found += further
        seen.update(further)
    return found


def user_base(definition: TypeDefinition) -> TypeDefinition | None:
    return user_definition(definition.base) if definition.base else None


def lineage(definition: TypeDefinition) -> list[TypeDefinition]:
    """A type, then its base classes as far as the input declares them."""
    found = {definition: None}
    while (base := user_base(definition)) and base not in found:
        found[definition := base] = None
    return list(found)


def owner_of(member: Member) -> TypeDefinition:
    assert member.owner is not None
    return member.owner


def first_declaration(member: Member) -> Member:
    """The input's member that begins a chain of overrides."""
    while member.overrides and not member.overrides.is_library:
        member = member.overrides
    return member


def type_parts(type_: Type) -> tuple[Type, ...]:
    match type_:
        case NamedType(_, parts) | TupleType(parts):
            return parts
        case ArrayType(part) | NullableType(part):
            return (part,)
    return ()


def mentioned_types(type_: Type) -> Iterator[Type]:
    """A type, and all those that it is built from."""
    yield type_
    for part in type_parts(type_):
        yield from mentioned_types(part)


def mentioned_definitions(type_: Type) -> list[TypeDefinition]:
    return [found for part in mentioned_types(type_) if (found := user_definition(part))]
