"""What .NET may have although the tables omit it. Using that is a warning, never an error."""

from __future__ import annotations

from unsharp.binding.rules import relations
from unsharp.binding.rules.relations import is_interface
from unsharp.model import types
from unsharp.model.symbols import Member, TypeKind
from unsharp.model.types import NamedType, Type, without_nullable

# The compiler makes these, and they have no translation.
OF_EVERY_RECORD = ("PrintMembers", "EqualityContract")
_FULLY_TABLED = ("System.Object", "System.ValueType", "System.IEquatable", "System.IComparable")
# Every instance method of `object`, `bool`, `char` and the numbers.
_OF_PRIMITIVES = frozenset(
    {"CompareTo", "Equals", "GetHashCode", "GetType", "GetTypeCode", "ToString", "TryFormat"}
    | {"Finalize", "MemberwiseClone", "Scale"}
)
_MISTAKEN_FOR_COUNT = ("Length", "Size")
_COUNTED = tuple(
    f"System.Collections.Generic.{name}"
    for name in ("List", "Dictionary", "HashSet", "Queue", "Stack", "LinkedList", "IEnumerable")
)
# No generic collection has two overloads of these.
_NEVER_OVERLOADED = frozenset(
    {"Add", "Insert", "RemoveAt", "Push", "Pop", "Enqueue", "Dequeue", "ContainsKey", "TryGetValue"}
)


def library_base(type_: Type) -> NamedType | None:
    """A library type among its supertypes, which may have members that the tables omit."""
    for base in types.supertypes(type_):
        if base.definition.is_library and not types.is_named(base, *_FULLY_TABLED):
            return base
    return None


def is_fully_declared(type_: Type) -> bool:
    """Whether the input declares the type and all that it inherits."""
    is_open = relations.has_unknown_base(type_) or library_base(type_) is not None
    return types.user_definition(type_) is not None and not is_open


def possible_holder(type_: Type, name: str, is_static: bool) -> Type | None:
    """The library type that may have a member which was not found."""
    if name[0].islower():
        return None
    if relations.is_primitive(type_) and type_ != types.STRING and not is_static:
        return type_ if name in _OF_PRIMITIVES else None
    if name in OF_EVERY_RECORD:
        return type_
    if name in _MISTAKEN_FOR_COUNT and types.is_named(type_, *_COUNTED):
        return None
    if types.user_definition(type_) or isinstance(type_, types.TypeParameter):
        return None if is_static and relations.is_enum(type_) else library_base(type_)
    return type_


def may_have_overloads(member: Member) -> bool:
    owner = member.owner
    if owner is None or not member.is_library or owner.kind is TypeKind.DELEGATE:
        return False
    return not (
        owner.namespace == "System.Collections.Generic" and member.name in _NEVER_OVERLOADED
    )


def may_convert(source: Type, target: Type) -> bool:
    """Whether .NET may have a conversion that the tables omit."""
    source, target = without_nullable(source), without_nullable(target)
    if is_interface(target) and isinstance(target, NamedType):
        is_listed = bool(types.instances_of(source, target.definition))
        is_candidate = isinstance(source, NamedType) and not is_listed
        return is_candidate and relations.may_have_untabled_interface(source, target)
    return not relations.same_shape(source, target) and any(
        isinstance(side, NamedType)
        and side.definition.is_library
        and side.definition.kind is TypeKind.STRUCT
        and not relations.is_primitive(side)
        for side in (source, target)
    )
