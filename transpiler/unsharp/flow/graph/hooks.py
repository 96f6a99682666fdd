"""The program's code that the library and the language run without naming it.

Console.WriteLine(point);     // Point.ToString
points.Sort();                // Point.CompareTo
foreach (var p in query) {}   // iterators, and the lambdas of lazy queries
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from unsharp.flow.members.dispatch import accessors
from unsharp.flow.members.hierarchy import Hierarchy, lineage, owner_of, type_parts
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Member, Method, Property, TypeDefinition, TypeKind
from unsharp.model.types import (
    DYNAMIC,
    KEYWORDS,
    OBJECT,
    NamedType,
    Type,
    TypeParameter,
    UnknownType,
    ancestry,
    kind_of,
    own_type,
)

TO_STRING, EQUALS, COMPARE_TO, DISPOSE = "ToString", "Equals", "CompareTo", "Dispose"
ENUMERATE = "GetEnumerator"
# The program's own methods that each of C#'s protocols consists of.
_PROTOCOLS = {
    TO_STRING: ("ToString", "PrintMembers", "Message", "TryFormat"),
    EQUALS: ("Equals", "GetHashCode"),
    COMPARE_TO: ("CompareTo",),
    DISPOSE: ("Dispose", "DisposeAsync"),
    ENUMERATE: ("GetEnumerator", "GetAsyncEnumerator", "MoveNext", "MoveNextAsync", "Current"),
}
_COMPARERS = {EQUALS: "IEqualityComparer", COMPARE_TO: "IComparer"}


class Hooks:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._hierarchy = program.fact(Hierarchy)
        self._found: dict[tuple[str, Type], list[Method]] = {}
        # For a library type, the program's methods that override or implement its members.
        self._replacing: dict[TypeDefinition, list[Method]] = defaultdict(list)
        for declared in list(self._hierarchy.replacements):
            if declared.is_library:
                own = self._hierarchy.targets(declared)[1:]
                self._replacing[owner_of(declared)] += [m for t in own for m in methods_in(t)]

    def of(self, protocol: str, type_: Type) -> list[Method]:
        """What runs when the protocol is used on a value of this type, or on its parts."""
        if (protocol, type_) not in self._found:
            self._found[protocol, type_] = list(dict.fromkeys(self._search(protocol, type_)))
        return self._found[protocol, type_]

    def comparers(self, protocol: str) -> list[Method]:
        """Those that a collection may have been given in place of its items' own methods."""
        wanted = _COMPARERS.get(protocol)
        return self.overriding(wanted, wanted.removeprefix("I")) if wanted else []

    def overriding(self, *library_types: str) -> list[Method]:
        found = self._replacing.items()
        return [m for owner, methods in found if owner.name in library_types for m in methods]

    def behind(self, type_: Type) -> list[Method]:
        """What the library may run through a value that it knows by this class or interface."""
        if not isinstance(type_, NamedType) or type_.definition in KEYWORDS:
            return []
        owners = (t.definition for t in ancestry(type_.definition) if t != OBJECT)
        return [method for owner in owners for method in self._replacing.get(owner, ())]

    def _search(self, protocol: str, start: Type) -> Iterator[Method]:
        pending = [start]
        seen: set[TypeDefinition] = set()
        while pending:
            type_ = pending.pop()
            pending += type_parts(type_) if protocol not in (DISPOSE, ENUMERATE) else ()
            for definition in self._classes(type_):
                if definition not in seen:
                    seen.add(definition)
                    members = [m for base in lineage(definition) for m in base.members]
                    for member in members:
                        if member.name.rpartition(".")[2] in _PROTOCOLS[protocol]:
                            yield from methods_in(member)
                    if _is_made_of_members(definition, protocol):
                        parts = [m for m in members if isinstance(m, Field | Property)]
                        parts = [part for part in parts if not part.is_static]
                        pending += [part.type for part in parts]
                        if protocol == TO_STRING:
                            getters = (p.getter for p in parts if isinstance(p, Property))
                            yield from filter(None, getters)

    def _classes(self, type_: Type) -> list[TypeDefinition]:
        """The program's own types that a value of this type may have."""
        if type_ in (OBJECT, DYNAMIC) or isinstance(type_, TypeParameter | UnknownType):
            return self._program.types
        return self._hierarchy.subtypes(type_.definition) if isinstance(type_, NamedType) else []


def _is_made_of_members(definition: TypeDefinition, protocol: str) -> bool:
    """Whether the compiler or the runtime supplies the method, from those of the members."""
    if protocol == EQUALS and kind_of(own_type(definition)) is TypeKind.STRUCT:
        return True
    return protocol in (TO_STRING, EQUALS) and (definition.is_record or definition.is_anonymous)


def methods_in(member: Member) -> list[Method]:
    return [member] if isinstance(member, Method) else accessors(member)
