"""The Python name of every member. Two that can meet on one object never get the same."""

from __future__ import annotations

import builtins
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from unsharp.core import nodes as core
from unsharp.core.spelling import identifier, snake_case, upper_case
from unsharp.flow.members import older_interfaces
from unsharp.flow.members.hierarchy import Hierarchy, lineage, owner_of
from unsharp.flow.members.member_uses import MemberUses, is_constant
from unsharp.lowering.context import Context
from unsharp.lowering.plans import forms, layout, operators, overload_sets, overloads, suite_names
from unsharp.lowering.plans.folding import Folding
from unsharp.lowering.plans.forms import Form
from unsharp.lowering.plans.slots import Slots
from unsharp.model.symbols import (
    Field,
    Member,
    Method,
    MethodKind,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import NamedType, find_supertype, own_type, supertypes

_OF_OBJECT = {"ToString": "__str__", "Equals": "__eq__", "GetHashCode": "__hash__"}
_ENUMERATING = {"GetEnumerator": "__iter__", "GetAsyncEnumerator": "__aiter__"}
_UNNAMED = (MethodKind.CONSTRUCTOR, MethodKind.STATIC_CONSTRUCTOR, MethodKind.FINALIZER)


class Names:
    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        self._slots = ctx.fact(Slots)
        self._sets = ctx.plan(overload_sets.OverloadSets)
        self._taken: dict[TypeDefinition, set[str]] = defaultdict(set)
        self._names: dict[Member, str] = {}
        self._invented: dict[tuple[object, str], str] = {}
        self._variables: dict[tuple[TypeDefinition, str], core.Variable] = {}
        # Explicit implementations of the library's older interfaces, where a newer one serves.
        self.superseded: set[Member] = set()
        # The property that each `field` stands behind.
        self.backed: dict[Member, Property] = {}
        members: list[Member] = []
        wrapped = set(ctx.plan(forms.Forms).wrapped.values())
        for definition in ctx.program.types:
            self._taken[definition].update(_inherited_from_python(definition))
            members += [m for m in definition.members if self._needs_name(m) and m not in wrapped]
        for member in filter(self._sets.of.__contains__, members):
            for host in self._hosts(member):
                self._taken[host].add(self.shared(member))
        for member in sorted(members, key=self._claim_on_protocol):
            self._name_protocol_member(member)
        for member in sorted(members, key=self._claim_on_name):
            if member not in self._names:
                self._give(member, self._claim(member, self._candidates(member)))
            if field := ctx.plan(forms.Forms).wrapped.get(member):
                self._names[field] = self._names[member]
            if isinstance(member, Property) and member.backing_field:
                self.backed[member.backing_field] = member

    def of(self, member: Member) -> str:
        if isinstance(member, Method):
            member = self._ctx.fact(Folding).target(member)
        return self.storage(self.backed[member]) if member in self.backed else self._names[member]

    def shared(self, overload: Member) -> str:
        """The one name by which Python callers reach it and its like."""
        return identifier(self._spelling(overload))

    def storage(self, member: Member) -> str:
        """The attribute that holds a member's value."""
        if not forms.has_backing(self._ctx, member):
            return self.of(member)
        return self.invent(member, owner_of(member), f"_{self.of(member).lstrip('_')}")

    def backing_field(self, member: Property) -> Field:
        field = member.backing_field or Field(member.name, member.type, owner=member.owner)
        self.backed[field] = member
        return field

    def accessor(self, member: Member, verb: str) -> str:
        """The method that does `set`, `add` or `remove`."""
        slot, name = self._slots.of(member), self.of(member)
        if (slot[0], verb) not in self._invented:
            stem = name.lstrip("_").removeprefix("get_")
            wanted = f"{'_' * name.startswith('_')}{verb}_{stem}"
            self._invented[slot[0], verb] = self._claim(member, _variations(wanted, slot[0].owner))
        return self._invented[slot[0], verb]

    def invent(
        self, purpose: object, owner: TypeDefinition, wanted: str, is_inherited: bool = True
    ) -> str:
        """A name for a member that C# does not have; the same one each time that it is asked."""
        if (purpose, wanted) not in self._invented:
            hosts = self._ctx.fact(Hierarchy).subtypes(owner) if is_inherited else [owner]
            self._invented[purpose, wanted] = self._take(hosts, _variations(wanted, owner))
        return self._invented[purpose, wanted]

    def is_taken(self, owner: TypeDefinition, name: str) -> bool:
        return name in self._taken[owner]

    def variable(self, owner: TypeDefinition, name: str, is_shared: bool = False) -> core.Variable:
        """What a class body defines under a name; for a dissolved class, what its module does."""
        return self._variables.setdefault((owner, name), core.Variable(name, is_shared=is_shared))

    def _needs_name(self, member: Member) -> bool:
        if isinstance(member, Method) and member.kind in _UNNAMED:
            return False
        return owner_of(member).kind is not TypeKind.ENUM and not (
            self._ctx.fact(Folding).is_folded(member)
        )

    def _give(self, member: Member, name: str) -> None:
        self._names |= dict.fromkeys(self._slots.of(member), name)

    def _hosts(self, member: Member) -> list[TypeDefinition]:
        """A static member is always reached through its own class, so a subclass may hide it."""
        owners = [owner_of(sharer) for sharer in self._slots.of(member)]
        if member.is_static and not operators.dunder_of(self._ctx, member):
            return owners
        return [host for owner in owners for host in self._ctx.fact(Hierarchy).subtypes(owner)]

    def _claim(self, member: Member, candidates: Iterable[str]) -> str:
        return self._take(self._hosts(member), candidates)

    def _take(self, hosts: list[TypeDefinition], candidates: Iterable[str]) -> str:
        name = next(c for c in candidates if not any(c in self._taken[host] for host in hosts))
        for host in hosts:
            self._taken[host].add(name)
        return name

    def _claim_on_protocol(self, member: Member) -> tuple[bool, bool]:
        library = self._slots.library_members(member)
        is_older = bool(library) and not any(owner_of(m).type_parameters for m in library)
        return is_older, member.explicit_interface is not None

    def _name_protocol_member(self, member: Member) -> None:
        name = self._protocol_name(member)
        if name is None or member in self._names:
            return
        hosts = self._hosts(member)
        if not any(name in self._taken[host] for host in hosts):
            self._give(member, self._take(hosts, [name]))
        elif member.explicit_interface and len(self._slots.of(member)) == 1:
            if member in self._ctx.fact(older_interfaces.called_implementations):
                return
            self._give(member, name)
            self.superseded.add(member)

    def _protocol_name(self, member: Member) -> str | None:
        """The name by which Python, or the translation of the library, looks for it."""
        if forms.is_indexer(member):
            return "__getitem__" if forms.form_of(self._ctx, member) is Form.SUBSCRIPT else None
        name = member.name
        if isinstance(member, Method) and name in _ENUMERATING and not member.is_static:
            gives_enumerator = any(
                "Enumerator" in t.definition.name and t.definition.is_library
                for t in supertypes(member.type)
            )
            is_plain = gives_enumerator and all(p.default for p in member.parameters)
            return _ENUMERATING[name] if is_plain else None
        for found in self._slots.library_members(member):
            if owner_of(found).name in ("Object", "ValueType", "Exception") and name in _OF_OBJECT:
                return _OF_OBJECT[name]
            if not name.startswith("op_"):
                return identifier(snake_case(name))
        return None

    def _claim_on_name(self, member: Member) -> tuple[int, ...]:
        slot = self._slots.of(member)
        is_explicit = any(sharer.explicit_interface for sharer in slot)
        depth = len(lineage(owner_of(member)))
        return (
            is_explicit,
            not _is_public(member),
            depth,
            isinstance(member, Field),
            member in self._sets.outranked,
            member not in self._ctx.program.starts,
        )

    def _candidates(self, member: Member) -> Iterator[str]:
        first = min(self._slots.of(member), key=lambda m: m.explicit_interface is not None)
        if dunder := operators.dunder_of(self._ctx, member):
            yield dunder
        name = suite_names.member_name(self._ctx, first, self._spelling(first))
        name = f"_{name}" if member in self._sets.of else name
        if not (forms.is_indexer(first) or member in self._sets.of):
            yield identifier(name)
        for suffix in overloads.suffixes(first, self._ctx.fact(Folding)):
            yield identifier(f"{name}_{suffix}")
        if isinstance(first, Field) and not name.startswith("_"):
            yield f"_{name}"
        explicit = next(filter(None, (m.explicit_interface for m in self._slots.of(member))), None)
        is_own_clash = len(lineage(owner_of(first))) == 1 and explicit is None
        qualifier = explicit.definition if explicit else owner_of(first)
        yield from _variations(identifier(name), None if is_own_clash else qualifier)

    def _spelling(self, member: Member) -> str:
        ctx, name = self._ctx, member.name
        if isinstance(member, Method) and member.kind is MethodKind.OPERATOR:
            return operators.plain_name(member)
        if name == "this[]":
            return "get"
        if (member in ctx.program.starts and member.is_implicit) or (
            member is ctx.plan(layout.lifted_main) and not ctx.options.keep_names
        ):
            return "main"
        if ctx.options.keep_names:
            return re.sub("^__+", "_", name)
        is_hidden = not _is_public(member) and not layout.is_dissolved(ctx, member.owner)
        is_hidden = is_hidden and member not in ctx.plan(layout.named_by_lifted_main)
        name = re.sub("^(?:[ms]?_+)(?=[^\\W\\d_])", "", name) if not _is_public(member) else name
        name = upper_case(name) if self._is_fixed(member) else snake_case(name)
        return re.sub("^__+", "_", "_" * is_hidden + name)

    def _is_fixed(self, member: Member) -> bool:
        if is_constant(member):
            return True
        if not (isinstance(member, Field) and member.is_static):
            return False
        is_literal = member.initializer is not None and member.initializer.constant is not None
        is_closed = self._ctx.program.entry_point is not None and (
            is_literal or member.name.isupper()
        )
        return ("readonly" in member.modifiers or is_closed) and self._ctx.fact(
            MemberUses
        ).is_stable(member)


def _is_public(member: Member) -> bool:
    if member.modifiers & {"public", "internal"} or member.explicit_interface:
        return True
    overrides_unknown = "override" in member.modifiers and member.overrides is None
    return owner_of(member).is_anonymous or overrides_unknown


def _variations(name: str, qualifier: TypeDefinition | None) -> Iterator[str]:
    yield name
    if qualifier:
        prefix = overloads.type_word(NamedType(qualifier))
        prefix = prefix.upper() if name.isupper() else prefix
        name = identifier(f"{'_' * name.startswith('_')}{prefix}_{name.strip('_')}")
    while True:
        yield name
        name += "_"


def _inherited_from_python(definition: TypeDefinition) -> list[str]:
    """The attributes of the built-in class that it will derive from."""
    base = lineage(definition)[-1].base
    table = base.definition.table if isinstance(base, NamedType) else None
    is_exception = find_supertype(own_type(definition), "System.Exception")
    python = table.python if table else ""
    built_in = Exception if is_exception else getattr(builtins, python, getattr(io, python, None))
    return [name for name in dir(built_in) if not name.startswith("_")] if built_in else []
