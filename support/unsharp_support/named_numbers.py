"""Bases for the library's enums, which print as .NET spells them."""

from enum import IntEnum, IntFlag
from typing import Any


def _spelled(name: str) -> str:
    """`NOT_FOUND` is NotFound. A name that this would spoil is declared as .NET has it."""
    return name.title().replace("_", "") if name.isupper() else name


class NamedNumber(IntEnum):
    """As in C#, a number without a name is a value too."""

    @classmethod
    def _missing_(cls, value: Any) -> Any:
        member = int.__new__(cls, value)
        member._name_, member._value_ = str(value), value
        return cls._value2member_map_.setdefault(value, member)

    def __str__(self) -> str:
        return _spelled(self.name)


class NamedFlags(IntFlag):
    def __str__(self) -> str:
        return ", ".join(map(_spelled, (self.name or "0").split("|")))
