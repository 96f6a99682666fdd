"""Casts that raise as they do in .NET, and operators on `dynamic` values."""

import math
from enum import Enum
from typing import Any, TypeVar

from unsharp_support.boxes import Double, Int32
from unsharp_support.errors import InvalidCastError, InvalidOperationError
from unsharp_support.floating import divide, ieee
from unsharp_support.integers import div, rem
from unsharp_support.reflection import full_type_name
from unsharp_support.value_text import to_text

__all__ = [
    "boxed_as",
    "boxed_type",
    "held_as",
    "is_held_as",
    "checked_cast",
    "is_of_type",
    "is_sequence",
    "dynamic_add",
    "dynamic_div",
    "dynamic_rem",
    "require_value",
    "unbox",
]

Present = TypeVar("Present")


# By identity. Each value is kept alive, so that no other can take over its identity.
_HELD_TYPES: dict[int, tuple[object, str]] = {}


def held_as(value: Present, name: str) -> Present:
    """Record the C# type of a value whose class does not show it, such as "System.Int32[]"."""
    _HELD_TYPES.setdefault(id(value), (value, name))
    return value


def is_held_as(value: object, kind: Any, *names: str) -> bool:
    return isinstance(value, kind) and _HELD_TYPES.get(id(value), (value, names[0]))[1] in names


def is_sequence(value: object, kind: Any) -> bool:
    """Python can loop over a tuple and over flags, and .NET cannot."""
    return isinstance(value, kind) and not isinstance(value, tuple | Enum)


def require_value(value: Present | None) -> Present:
    if value is None:
        raise InvalidOperationError("Nullable object must have a value.")
    return value


def _is_tag(kind: object) -> bool:
    return getattr(kind, "__base__", None) in (int, float, str) and kind is not bool


def boxed_as(value: Any, kind: Any) -> Any:
    """The value of a type parameter, tagged if its type needs that."""
    return kind(value) if value is not None and _is_tag(kind) else value


def boxed_type(value: object) -> type:
    """An `Int32` or a `Double` is tagged only to be an object of its own."""
    return int if type(value) is Int32 else float if type(value) is Double else type(value)


def is_of_type(value: object, kind: Any) -> bool:
    """A `bool`, or a number of another size, is not an `int`. None is not even an `object`."""
    if value is None:
        return False
    return boxed_type(value) is kind if kind in (int, float, str) else isinstance(value, kind)


def _is_whole(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, Enum | int) and kind is not bool


def checked_cast(value: Any, kind: Any, *names: str) -> Any:
    """None passes. `names` are as for `is_held_as`. An enum and its number pass as each other."""
    if value is None or (is_held_as(value, kind, *names) if names else is_of_type(value, kind)):
        return value
    if (
        _is_whole(kind)
        and _is_whole(type(value))
        and issubclass(kind, Enum) != isinstance(value, Enum)
    ):
        return kind(getattr(value, "value", value))
    source = _HELD_TYPES[id(value)][1] if id(value) in _HELD_TYPES else full_type_name(type(value))
    target = names[0] if names else full_type_name(kind)
    raise InvalidCastError(f"Unable to cast object of type '{source}' to type '{target}'.")


def unbox(value: Any, kind: Any, *names: str) -> Any:
    if value is None:
        raise AttributeError("'NoneType' object has no value")
    return checked_cast(value, kind, *names)


def dynamic_add(left: Any, right: Any) -> Any:
    if isinstance(left, str) or isinstance(right, str):
        return to_text(left) + to_text(right)
    return None if left is None or right is None else left + right


def dynamic_div(left: Any, right: Any) -> Any:
    if isinstance(left, float) or isinstance(right, float):
        return divide(left, right)
    return div(left, right) if isinstance(left, int) and isinstance(right, int) else left / right


def dynamic_rem(left: Any, right: Any) -> Any:
    if isinstance(left, float) or isinstance(right, float):
        return ieee(math.fmod, left, right)
    return rem(left, right) if isinstance(left, int) and isinstance(right, int) else left % right
