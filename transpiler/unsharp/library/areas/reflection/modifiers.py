"""The modifiers of a type or a member as .NET sees them, with those that C# implies."""

from __future__ import annotations

from unsharp.model import types
from unsharp.model.symbols import Member, Method, MethodKind, Property, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type

_ACCESS = ("public", "private", "protected", "internal")
_OTHERS = ("static", "const", "readonly", "abstract", "virtual", "override", "sealed")


def of_type(type_: Type) -> str:
    if not isinstance(type_, NamedType):
        word = "class" if isinstance(type_, types.ArrayType) else "struct"
        return f"public exported visible sealed {word}"
    definition = type_.definition
    kind, given = definition.kind, definition.modifiers
    is_public, is_nested = _is_public(definition), bool(_outer(definition))
    words = {
        "public": is_public,
        "nested" if is_nested else "exported" if is_public else "unexported": True,
        "visible": _is_visible(definition),
        "abstract": kind is TypeKind.INTERFACE or bool(given & {"abstract", "static"}),
        "sealed": kind not in (TypeKind.CLASS, TypeKind.INTERFACE)
        or bool(given & {"sealed", "static"}),
        "class" if kind is TypeKind.DELEGATE else kind.name.lower(): True,
    }
    return " ".join(word for word, holds in words.items() if holds)


def _is_public(definition: TypeDefinition) -> bool:
    return definition.is_library or "public" in definition.modifiers


def _outer(definition: TypeDefinition) -> TypeDefinition | None:
    return definition.owner if definition.owner and not definition.owner.is_implicit else None


def _is_visible(definition: TypeDefinition) -> bool:
    outer = _outer(definition)
    return _is_public(definition) and (outer is None or _is_visible(outer))


def of_member(member: Member) -> str:
    words = [word for word in (*_ACCESS, *_OTHERS) if word in member.modifiers]
    owner = member.owner
    if member.modifiers.isdisjoint(_ACCESS):
        is_open = member.is_implicit or (
            owner and (owner.is_anonymous or owner.kind is TypeKind.ENUM)
        )
        words.insert(0, "public" if is_open else "private")
    if owner and "virtual" not in words and any(own is member for _, own in owner.implementations):
        words += [] if member.modifiers & {"abstract", "override"} else ["virtual", "sealed"]
    is_special = isinstance(member, Method) and member.kind is MethodKind.OPERATOR
    return " ".join([*words, *["special"] * is_special])


def of_accessors(member: Property) -> str:
    written = (
        " ".join([*(w for w in _ACCESS[1:] if w in accessor.modifiers - member.modifiers), verb])
        for verb, accessor in (("get", member.getter), ("set", member.setter))
        if accessor
    )
    return "; ".join(written)
