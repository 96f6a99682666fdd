"""Which members must share one Python name, since they override or implement each other."""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.members.hierarchy import Hierarchy, first_declaration, lineage, owner_of
from unsharp.model.program import Program
from unsharp.model.symbols import Member, TypeDefinition, TypeKind
from unsharp.model.types import ancestry


class Slots:
    def __init__(self, program: Program) -> None:
        self._hierarchy = program.fact(Hierarchy)
        self._slots: dict[Member, list[Member]] = {}
        self._library: dict[Member, list[Member]] = defaultdict(list)
        members = [member for definition in program.types for member in definition.members]
        for member in members:
            slot = self._slots.setdefault(first_declaration(member), [first_declaration(member)])
            if member not in slot:
                slot.append(member)
            self._slots[member] = slot
            if member.overrides and member.overrides.is_library:
                self._library[member].append(member.overrides)
        for member in members:
            if owner_of(member).kind is TypeKind.INTERFACE:
                self._join_implementations(member)
        for definition in program.types:
            for wanted, given in definition.implementations:
                if wanted.is_library:
                    self._library[given].append(wanted)

    def of(self, member: Member) -> list[Member]:
        return self._slots.get(member) or [member]

    def library_members(self, member: Member) -> list[Member]:
        """What it overrides or implements in the library."""
        return [found for sharer in self.of(member) for found in self._library.get(sharer, ())]

    def forwarded(self, definition: TypeDefinition) -> dict[Member, list[Member]]:
        """The interface members that a type implements with members of other names."""
        found: dict[Member, list[Member]] = defaultdict(list)
        for wanted, given in dict.fromkeys(definition.implementations):
            if not wanted.is_library and self.of(wanted) is not self.of(given):
                found[wanted].append(given)
        return found

    def _join_implementations(self, wanted: Member) -> None:
        given = [m for m in self._hierarchy.replacements.get(wanted, ()) if not m.is_library]
        given = [member for member in given if not _has_rival(member, wanted)]
        if any(_only_hides(m, wanted) for m in given) or not self._try_to_join([wanted, *given]):
            self._try_to_join([wanted, *(m for m in given if m.explicit_interface)])

    def _try_to_join(self, members: list[Member]) -> bool:
        joined = list(dict.fromkeys(sharer for member in members for sharer in self.of(member)))
        if self._would_clash(joined):
            return False
        for member in joined:
            self._slots[member] = joined
        return True

    def _would_clash(self, members: list[Member]) -> bool:
        """Whether one name would make a class's member hide another that it does not override."""
        chains: dict[TypeDefinition, set[Member | None]] = defaultdict(set)
        for member in members:
            owner = owner_of(member)
            if owner.kind is not TypeKind.INTERFACE:
                if chains[owner]:
                    return True
                chains[owner].add(None if member.explicit_interface else first_declaration(member))
        return any(
            len({chain for base in lineage(owner) for chain in chains.get(base, ())}) > 1
            for owner in chains
        )


def _only_hides(given: Member, wanted: Member) -> bool:
    """It serves for a subclass that lists the interface again, but not for its own class."""
    for class_ in lineage(owner_of(given)):
        if serving := [g for w, g in class_.implementations if w is wanted]:
            return first_declaration(given) not in map(first_declaration, serving)
    listed = (ancestor.definition for ancestor in ancestry(owner_of(given)))
    return owner_of(given).kind is not TypeKind.INTERFACE and owner_of(wanted) in listed


def _has_rival(given: Member, wanted: Member) -> bool:
    """A generic interface may be implemented more than once, and one name cannot serve both."""
    return any(w is wanted and g is not given for w, g in owner_of(given).implementations)
