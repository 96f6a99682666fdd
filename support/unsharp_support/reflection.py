"""The .NET names of types, and the types that have no Python class to themselves."""

import re
from abc import ABC
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import Any

from unsharp_support.errors import error_type_name

__all__ = [
    "MarkedStruct",
    "default_of",
    "NamedType",
    "full_type_name",
    "is_subtype",
    "is_value_type",
    "type_name",
]

_SYSTEM_NAMES = {
    "int": "Int32",
    "float": "Double",
    "str": "String",
    "bool": "Boolean",
    "object": "Object",
    "Decimal": "Decimal",
    "Decimal96": "Decimal",
    "datetime": "DateTime",
    "date": "DateOnly",
    "time": "TimeOnly",
    "timedelta": "TimeSpan",
    "UUID": "Guid",
    "list": "Collections.Generic.List`1",
    "dict": "Collections.Generic.Dictionary`2",
    "set": "Collections.Generic.HashSet`1",
}


@dataclass(frozen=True, eq=False)
class NamedType:
    """Such as `List<int>`. `isinstance` can test only for the class of its values."""

    full_name: str
    python_class: Any
    is_struct: bool = False
    is_interface: bool = False
    # The type of an array's items, or the arguments of a generic type and its open name.
    parts: tuple[Any, ...] = ()
    definition: str = ""

    def __eq__(self, other: object) -> bool:
        """`DateTime` is also the class `datetime`."""
        return isinstance(other, NamedType | type) and full_type_name(other) == self.full_name

    def __hash__(self) -> int:
        return hash(self.python_class if self == self.python_class else self.full_name)

    def __instancecheck__(self, value: object) -> bool:
        return isinstance(value, self.python_class)


class MarkedStruct(ABC):  # noqa: B024
    """Any class with `_is_struct` counts as one of these."""

    @classmethod
    def __subclasshook__(cls, other: type) -> bool:
        return hasattr(other, "_is_struct")


def full_type_name(kind: Any) -> str:
    if isinstance(kind, NamedType):
        return kind.full_name
    if issubclass(kind, BaseException):
        return error_type_name(kind) or str(kind.__qualname__)
    if hasattr(kind, "dotnet_name"):
        return str(kind.dotnet_name)
    if issubclass(kind, int | float | str | Decimal) and not issubclass(kind, Enum):
        return f"System.{_SYSTEM_NAMES.get(kind.__name__, kind.__name__)}"
    is_system = (
        kind.__module__ in ("builtins", "datetime", "uuid") and kind.__name__ in _SYSTEM_NAMES
    )
    return f"System.{_SYSTEM_NAMES[kind.__name__]}" if is_system else str(kind.__qualname__)


def type_name(kind: Any) -> str:
    without_arguments = re.sub(r"\[[^],](.*[^[,])?\]", "", full_type_name(kind))
    return re.split("[.+]", without_arguments)[-1]


def is_subtype(kind: Any, base: Any) -> bool:
    is_exact = (
        isinstance(base, NamedType) and not base.is_interface and base.full_name != "System.Array"
    )
    if is_exact and base.python_class in (list, dict, set) and isinstance(kind, NamedType):
        return kind == base or _is_covariant(kind, base)
    classes = [k.python_class if isinstance(k, NamedType) else k for k in (kind, base)]
    return kind is not None and issubclass(*classes)


def _is_covariant(array: Any, base: NamedType) -> bool:
    """`string[]` passes for `object[]`."""
    if not (base.full_name.endswith("[]") and base.parts and getattr(array, "parts", ())):
        return False
    item = array.parts[0]
    return (
        array.full_name.endswith("[]")
        and not is_value_type(item)
        and is_subtype(item, base.parts[0])
    )


def is_value_type(kind: Any, *structs: type) -> bool:
    """`structs` are those that the program declares."""
    if isinstance(kind, NamedType):
        return kind.is_struct
    is_system = kind.__module__ in ("datetime", "uuid")
    values = (int, float, str, Decimal, Enum, *structs)
    return is_system or (kind is not str and issubclass(kind, values))


def default_of(kind: Any) -> Any:
    """`default(T)`, for a number, a character or an enum."""
    if (
        not isinstance(kind, type)
        or kind is str
        or not issubclass(kind, int | float | str | Decimal | Enum)
    ):
        return None
    make: Any = kind
    return make("\0" if issubclass(kind, str) else 0)
