"""Member lookup: which members of a type a name finds, and who may use them."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.binding.library_symbols import Library
from unsharp.binding.rules import relations, twins
from unsharp.model import types
from unsharp.model.symbols import Declaration, Member, Method, Property, TypeDefinition, TypeKind
from unsharp.model.types import ArrayType, NamedType, NullableType, TupleType, Type, TypeParameter

# The compiler makes these, and they have no translation.
OF_EVERY_RECORD = ("PrintMembers", "EqualityContract")


class Found(NamedTuple):
    member: Member
    # The type that declares it, with its arguments. None for a local function.
    owner: NamedType | None

    @property
    def type(self) -> Type:
        if self.owner is None or not self.owner.arguments:
            return self.member.type
        return types.substitute(self.member.type, self.owner.substitution)


class MemberIndex:
    """Finds members, and remembers them for each definition and name."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._found: dict[tuple[TypeDefinition, str], list[Found]] = {}

    def named(self, type_: Type, name: str) -> list[Found]:
        """The most derived come first. An override stands in for what it overrides."""
        if isinstance(type_, TypeParameter):
            found = [f for constraint in type_.constraints for f in self.named(constraint, name)]
            return list(dict.fromkeys(found + self.named(types.OBJECT, name)))
        holder = self._holder(type_)
        if holder is None:
            return []
        key = holder.definition, name
        if key not in self._found:
            self._found[key] = _inherited(holder.definition, name)
        if not holder.arguments:
            return self._found[key]
        return [Found(member, _closed(owner, holder)) for member, owner in self._found[key]]

    def visible(self, type_: Type, name: str, within: TypeDefinition | None) -> list[Found]:
        return [found for found in self.named(type_, name) if is_accessible(found.member, within)]

    def _holder(self, type_: Type) -> NamedType | None:
        if isinstance(type_, NamedType):
            return type_
        if isinstance(type_, ArrayType):
            return self._library.type("System.Array")
        if isinstance(type_, NullableType):
            return self._library.type("System.Nullable", type_.underlying)
        if isinstance(type_, TupleType):
            return self._library.type("System.ValueTuple", *type_.elements)
        return None


def _closed(owner: NamedType | None, holder: NamedType) -> NamedType:
    assert owner is not None
    if owner.definition is holder.definition:
        return holder
    mapping = holder.substitution
    return NamedType(owner.definition, tuple(types.substitute(a, mapping) for a in owner.arguments))


def _inherited(definition: TypeDefinition, name: str) -> list[Found]:
    ancestry = types.ancestry(definition)
    if definition.kind is TypeKind.INTERFACE:
        return _with_twins(_declared_by([*ancestry, types.OBJECT], name))
    classes = [t for t in ancestry if not relations.is_interface(t)]
    found = _declared_by(classes if classes[-1] == types.OBJECT else [*classes, types.OBJECT], name)
    if name.startswith("op_") or not all(each.member.is_untranslated for each in found):
        return _with_twins(found)
    # A table may leave a member to the interface that declares it.
    tabled = next((t for t in classes if t.definition.is_library), types.OBJECT)
    inherited = _declared_by(list(filter(relations.is_interface, types.supertypes(tabled))), name)
    # The entries of generic math are written for the real numbers.
    takes_statics = definition in types.KEYWORDS or definition.name == "BigInteger"
    usable = [f for f in inherited if f.member.entry and (takes_statics or not f.member.is_static)]
    return _with_twins(found + usable)


def _with_twins(found: list[Found]) -> list[Found]:
    """A property without a translation gives way to the translated one that it hides."""
    translated = [each for each in found if each.member.entry and _is_value(each.member)]
    return [
        each
        for each in found
        if not (each.member.is_untranslated and _is_value(each.member))
        or not any(twins.has_same_result(each.type, other.type) for other in translated)
    ]


def _is_value(member: Member) -> bool:
    return not isinstance(member, Method) and member.name != "this[]"


def _declared_by(holders: list[NamedType], name: str) -> list[Found]:
    found = []
    overridden = set()
    for holder in holders:
        for member in holder.definition.all_named(name):
            if member not in overridden and not member.explicit_interface:
                found.append(Found(member, holder))
            overridden.add(member.overrides)
    return found


def unhidden(found: list[Found]) -> list[Found]:
    """One field, property or event, or else all the methods that no such member hides."""
    first = found[0]
    if isinstance(first.member, Method):
        return [each for each in found if isinstance(each.member, Method)]
    for other in found[1:]:
        if hides(other.member, first.member):
            first = other
    return [first]


def original(member: Member) -> Member:
    """The declaration that introduced a virtual member."""
    while member.overrides:
        member = member.overrides
    return member


def hides(derived: Member, base: Member) -> bool:
    """Whether the one was introduced in a type that derives from the type of the other."""
    inner, outer = original(derived).owner, original(base).owner
    if inner is None or outer is None or inner is outer:
        return False
    return relations.derives_from(inner, outer)


def is_accessible(declared: Declaration, within: TypeDefinition | None) -> bool:
    owner = declared.owner
    if owner is None or owner is within or owner.is_implicit or "public" in declared.modifiers:
        return True
    if "internal" in declared.modifiers and (
        within is None or within.assembly.sees_internals_of(owner.assembly)
    ):
        return True
    if within is not None and within.is_implicit and within.name == owner.full_name:
        return True  # Top-level statements are a part of the class `Program`.
    is_protected = "protected" in declared.modifiers
    return any(
        outer is owner or (is_protected and relations.derives_from(outer, owner))
        for outer in relations.enclosing_types(within)
    )


def is_invocable(found: Found) -> bool:
    if isinstance(found.member, Method):
        return True
    return relations.is_delegate(found.type) or relations.is_opaque(found.type)


def accessor(member: Member | None, name: str) -> Method | None:
    """The `get` or `set` of a property, which an override may leave to its base."""
    while isinstance(member, Property):
        if found := member.getter if name == "get" else member.setter:
            return found
        member = member.overrides
    return None


def constructors(type_: NamedType) -> list[Found]:
    return [Found(member, type_) for member in type_.definition.all_named(".ctor")]
