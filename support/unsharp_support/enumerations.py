"""Enums as .NET has them: any number is a value, and text is parsed by its rules."""

import re
from collections.abc import Callable
from enum import Enum, IntEnum, IntFlag
from typing import Any, Self, TypeVar

from unsharp_support.errors import ArgumentError, ArgumentNullError

__all__ = [
    "OpenEnum",
    "enum_name",
    "enum_values",
    "flags_text",
    "is_defined",
    "parse_enum",
    "try_parse_enum",
]

_EnumT = TypeVar("_EnumT", bound=Enum)

_INT32 = range(-(2**31), 2**31)
_NUMBER = r"\s*[-+]?[0-9]+\s*"


class OpenEnum(IntEnum):
    """An enum that also has the values without a name. Such a value is named by its number."""

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        if not isinstance(value, int):
            return None
        unnamed = int.__new__(cls, value)
        unnamed._name_, unnamed._value_ = str(value), int(value)
        return unnamed

    def __or__(self, other: int) -> Self:
        return type(self)(int(self) | other)

    def __and__(self, other: int) -> Self:
        return type(self)(int(self) & other)

    def __xor__(self, other: int) -> Self:
        return type(self)(int(self) ^ other)

    def __contains__(self, flag: int) -> bool:
        return self & flag == flag


class NamedFlags(IntFlag):
    """Flags of the library, which print under .NET's names."""

    @classmethod
    def _missing_(cls, value: Any) -> Any:
        """`IntFlag` would make a negative number positive."""
        if value >= 0:
            return super()._missing_(value)
        unnamed = int.__new__(cls, value)
        unnamed._name_, unnamed._value_ = None, value
        return unnamed

    def __str__(self) -> str:
        return flags_text(self, lambda member: member.name.title().replace("_", ""))


def enum_values(enum: type[_EnumT]) -> list[_EnumT]:
    """Every member, in the order of its value as an unsigned number."""
    return sorted(enum.__members__.values(), key=lambda member: (member.value < 0, member.value))


def flags_text(flags: Enum, spell: Callable[[Any], str] = lambda member: member.name) -> str:
    """The names of the largest flags that make up a value, or else its number."""
    names: list[str] = []
    left = flags.value
    for member in reversed(enum_values(type(flags))):
        if member.value == flags.value:
            return spell(member)
        if member.value and left & member.value == member.value:
            names.insert(0, spell(member))
            left &= ~member.value
    return str(flags.value) if left or not names else ", ".join(names)


def _find_enum_member(enum: type[_EnumT], text: str, ignore_case: bool) -> _EnumT | None:
    similar = [
        (name, member)
        for name, member in enum.__members__.items()
        if text == str(member) or name.replace("_", "").lower() == text.replace("_", "").lower()
    ]
    for name, member in similar:
        is_alias = name != member.name
        if is_alias or text == str(member) or (ignore_case and text.lower() == str(member).lower()):
            return member
    return None


def enum_name(enum: type[Enum], value: object) -> str | None:
    number = value.value if isinstance(value, Enum) else value
    return next((str(member) for member in enum_values(enum) if member.value == number), None)


def is_defined(enum: type[Enum], value: object) -> bool:
    if isinstance(value, str):
        return _find_enum_member(enum, value, ignore_case=False) is not None
    return enum_name(enum, value) is not None


def try_parse_enum(
    enum: type[_EnumT], text: str | None, ignore_case: bool = False, numbers: range = _INT32
) -> _EnumT | None:
    """One of the `numbers` of its underlying type, or names that are separated by commas."""
    if re.fullmatch(_NUMBER, text or ""):
        return enum(int(text or "")) if int(text or "") in numbers else None
    number = 0
    for name in (text or "").split(","):
        member = _find_enum_member(enum, name.strip(), ignore_case)
        if member is None:
            return None
        number |= member.value
    return enum(number)


def parse_enum(
    enum: type[_EnumT], text: str | None, ignore_case: bool = False, numbers: range = _INT32
) -> _EnumT:
    if text is None:
        raise ArgumentNullError("Value cannot be null. (Parameter 'value')")
    if not text.strip():
        raise ArgumentError(
            "Must specify valid information for parsing in the string. (Parameter 'value')"
        )
    parsed = try_parse_enum(enum, text, ignore_case, numbers)
    if parsed is None and re.fullmatch(_NUMBER, text):
        raise OverflowError("Value was either too large or too small for its enum.")
    if parsed is None:
        raise ArgumentError(f"Requested value '{text}' was not found.")
    return parsed
