"""Casts that raise as they do in .NET, and new boxes."""

from copy import copy
from decimal import Decimal
from enum import Enum
from typing import Any, TypeVar

from unsharp_support.boxes import Double, Int32
from unsharp_support.errors import InvalidCastError, InvalidOperationError
from unsharp_support.held_types import held_name, is_held_as, is_of_type
from unsharp_support.reflection import full_type_name

__all__ = ["checked_cast", "is_sequence", "new_box", "require_value", "unbox"]

Present = TypeVar("Present")


def is_sequence(value: object, kind: Any) -> bool:
    """Python can loop over a tuple and over flags, and .NET cannot."""
    return isinstance(value, kind) and not isinstance(value, tuple | Enum)


def require_value(value: Present | None) -> Present:
    if value is None:
        raise InvalidOperationError("Nullable object must have a value.")
    return value


def new_box(value: Any, *structs: type) -> Any:
    """An equal object of its own, if it is of a value type. `structs` are the program's."""
    if isinstance(value, bool | Enum) or type(value) is str:
        return value
    if isinstance(value, int | float | str):
        tags: dict[type, Any] = {int: Int32, float: Double}
        return tags.get(type(value), type(value))(value)
    if isinstance(value, Decimal):
        return type(value)(str(value))
    if isinstance(value, tuple):
        return type(value)(iter(value))
    return copy(value) if isinstance(value, structs) else value


def _is_whole(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, Enum | int) and kind is not bool


def checked_cast(value: Any, kind: Any, *names: str, alike: list[type] | None = None) -> Any:
    """None passes. `names` are as for `is_held_as`.

    An enum and its number pass as each other. `alike` has the classes of the right size, where
    there are others.
    """
    if value is None or (is_held_as(value, kind, *names) if names else is_of_type(value, kind)):
        return value
    if _is_whole(kind) and _is_whole(type(value)):
        involves_enum = issubclass(kind, Enum) or isinstance(value, Enum)
        if involves_enum if alike is None else any(is_of_type(value, each) for each in alike):
            return kind(getattr(value, "value", value))
    target = names[0] if names else full_type_name(kind)
    raise InvalidCastError(
        f"Unable to cast object of type '{held_name(value)}' to type '{target}'."
    )


def unbox(value: Any, kind: Any, *names: str, alike: list[type] | None = None) -> Any:
    if value is None:
        raise AttributeError("'NoneType' object has no value")
    return checked_cast(value, kind, *names, alike=alike)
