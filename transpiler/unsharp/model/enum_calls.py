"""The calls of `System.Enum` that say more about their result than their signatures do."""

from __future__ import annotations

from unsharp.model.bound import Argument, Call, Expr, TypeOf
from unsharp.model.symbols import TypeKind
from unsharp.model.types import NamedType, is_named

_GIVE_ENUMS = ("GetValues", "Parse", "ToObject", "TryParse")


def untyped_enum(expr: Expr) -> NamedType | None:
    """The enum whose values a call such as `Enum.Parse(typeof(E), text)` gives as `object`."""
    match expr:
        case Call(None, method, NamedType() as owner, [Argument(TypeOf(NamedType() as enum)), *_]):
            if is_named(owner, "System.Enum") and method.name in _GIVE_ENUMS:
                return enum if enum.definition.kind is TypeKind.ENUM else None
    return None
