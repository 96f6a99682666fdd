"""What `Convert` does with digits in other bases, and with values of a type known at run time."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from unsharp_support.boxes import Char
from unsharp_support.casts import checked_cast
from unsharp_support.decimals import decimal_from_float
from unsharp_support.errors import ArgumentError, FormatError, InvalidCastError
from unsharp_support.floating import float32
from unsharp_support.integers import INTEGER_KINDS, narrow_int
from unsharp_support.number_parsing import (
    from_bit_pattern,
    parse_bool,
    parse_decimal,
    parse_double,
    parse_int,
)
from unsharp_support.value_text import to_text

__all__ = [
    "change_type",
    "from_base",
    "single_char",
    "to_base",
    "to_bool",
    "to_decimal",
    "to_double",
    "to_integer",
]

_BASE_FORMATS = {2: "b", 8: "o", 10: "d", 16: "x"}


def to_base(value: int, base: int, bits: int = 32) -> str:
    """In a base other than 10, a negative number is written as its bits."""
    if base not in _BASE_FORMATS:
        raise ArgumentError("Invalid Base.")
    return format(value if base == 10 else value % 2**bits, _BASE_FORMATS[base])


def from_base(text: str | None, base: int, kind: str = "Int32") -> int:
    if base not in _BASE_FORMATS:
        raise ArgumentError("Invalid Base.")
    if text is None:
        return 0
    if text.startswith("-") and base != 10:
        raise ArgumentError("String cannot contain a minus sign if the base is not 10.")
    digits = re.sub("^[-+]?(0x)?" if base == 16 else "^[-+]?", "", text.lower())
    rest = digits.lstrip("0123456789abcdef"[:base])
    if rest == digits:
        raise FormatError("Could not find any recognizable digits.")
    if rest:
        raise FormatError("Additional non-parsable characters are at the end of the string.")
    return narrow_int(int(text), kind) if base == 10 else from_bit_pattern(int(digits, base), kind)


def single_char(text: str) -> str:
    if len(text) != 1:
        raise FormatError("String must be exactly one character long.")
    return text


def _convertible_number(value: Any) -> Any:
    number = getattr(value, "value", value or 0)
    if not isinstance(number, int | float | Decimal):
        raise InvalidCastError(f"Unable to convert an object of type '{type(value).__name__}'.")
    return number


def to_integer(value: object, kind: str = "Int32") -> int:
    if isinstance(value, str):
        return narrow_int(ord(value), kind) if isinstance(value, Char) else parse_int(value, kind)
    number = _convertible_number(value)
    return narrow_int(round(number) if abs(number) < 2**64 else 2**64, kind)


def to_double(value: object) -> float:
    return parse_double(value) if isinstance(value, str) else float(_convertible_number(value))


def to_decimal(value: object) -> Decimal:
    if isinstance(value, float):
        return decimal_from_float(value)
    return parse_decimal(value) if isinstance(value, str) else Decimal(_convertible_number(value))


def to_bool(value: object) -> bool:
    return parse_bool(value) if isinstance(value, str) else bool(_convertible_number(value))


def change_type(value: object, kind: Any) -> Any:
    """To a built-in type, which `kind` is the class or the tag of."""
    name = "Int32" if kind is int else getattr(kind, "__name__", "")
    if value is not None and name in INTEGER_KINDS:
        if kind is Char:
            return Char(single_char(value) if isinstance(value, str) else chr(to_integer(value)))
        return kind(to_integer(value, name))
    if name == "Single":
        return kind(float32(to_double(value)))
    readers: dict[str, Callable[[Any], object]] = {
        "float": to_double,
        "bool": to_bool,
        "str": to_text,
    }
    if value is not None and (name in readers or name.startswith("Decimal")):
        return kind(readers.get(name, to_decimal)(value))
    return checked_cast(value, kind)
