"""Casts that raise as they do in .NET, and operators on `dynamic` values."""

import math
from enum import Enum
from typing import Any, TypeVar

from unsharp_support.errors import InvalidCastError, InvalidOperationError
from unsharp_support.floating import divide, ieee
from unsharp_support.integers import div, rem
from unsharp_support.value_text import to_text

__all__ = ["checked_cast", "dynamic_add", "dynamic_div", "dynamic_rem", "require_value", "unbox"]

Present = TypeVar("Present")

_SYSTEM_NAMES = {"int": "Int32", "float": "Double", "str": "String", "bool": "Boolean"}


def require_value(value: Present | None) -> Present:
    if value is None:
        raise InvalidOperationError("Nullable object must have a value.")
    return value


def _cast_name(kind: Any) -> str:
    name = getattr(kind, "__name__", "object")
    is_system = getattr(kind, "__module__", "") in ("builtins", "decimal") or _is_number_tag(kind)
    return (
        f"System.{_SYSTEM_NAMES.get(name, name.capitalize() if name.islower() else name)}"
        if is_system
        else name
    )


def _is_number_tag(kind: Any) -> bool:
    return getattr(kind, "__base__", None) in (int, float, str)


def checked_cast(value: Any, kind: Any) -> Any:
    """None passes. A `bool`, or a number of another size, is not an `int`."""
    if value is None or type(value) is kind:
        return value
    if isinstance(value, kind) and kind not in (int, float, str):
        return value
    if isinstance(value, Enum) and kind is int:
        return value.value
    if type(value) is int and isinstance(kind, type) and issubclass(kind, Enum):
        return kind(value)
    source, target = _cast_name(type(value)), _cast_name(kind)
    raise InvalidCastError(f"Unable to cast object of type '{source}' to type '{target}'.")


def unbox(value: Any, kind: Any) -> Any:
    if value is None:
        raise AttributeError("'NoneType' object has no value")
    return checked_cast(value, kind)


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
