"""What `Convert` does with digits in other bases, and with values of a type known at run time."""

import re
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from enum import Enum
from functools import partial
from typing import Any

from unsharp_support.boxes import Byte, Char, Int16, Int64, SByte, Single, UInt16, UInt32, UInt64
from unsharp_support.date_parsing import parse_date
from unsharp_support.decimals import Decimal96, decimal_from_float, decimal_to_float
from unsharp_support.enumerations import OpenEnum
from unsharp_support.errors import (
    ArgumentError,
    ArgumentOutOfRangeError,
    FormatError,
    InvalidCastError,
)
from unsharp_support.floating import float32
from unsharp_support.held_types import held_name, is_of_type
from unsharp_support.integers import INTEGER_KINDS, narrow_int, round_to_int
from unsharp_support.number_parsing import (
    from_bit_pattern,
    parse_bool,
    parse_decimal,
    parse_double,
    parse_int,
)
from unsharp_support.reflection import full_type_name
from unsharp_support.strings import checked_argument, parse_char
from unsharp_support.value_text import format_value

__all__ = [
    "TypeCode",
    "change_type",
    "code_of",
    "from_base",
    "single_char",
    "to_base",
    "to_bool",
    "to_char",
    "to_date",
    "to_decimal",
    "to_double",
    "to_integer",
    "to_single",
    "to_string",
    "type_code",
]

_BASE_FORMATS = {2: "b", 8: "o", 10: "d", 16: "x"}
_INTEGER_BOXES = {box.__name__: box for box in (SByte, Byte, Int16, UInt16, UInt32, Int64, UInt64)}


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
    if not text:
        raise ArgumentOutOfRangeError("Specified argument was out of the range of valid values.")
    if text.startswith("-") and base != 10:
        raise ArgumentError("String cannot contain a minus sign if the base is not 10.")
    digits = re.sub("^[-+]?(0x)?" if base == 16 else "^[-+]?", "", text.lower())
    rest = digits.lstrip("0123456789abcdef"[:base])
    if rest == digits:
        raise FormatError("Could not find any recognizable digits.")
    if rest:
        raise FormatError("Additional non-parsable characters are at the end of the string.")
    if text.startswith("-") and not INTEGER_KINDS[kind][0]:
        what = "The string was being parsed as an unsigned number"
        raise OverflowError(f"{what} and could not have a negative sign.")
    return narrow_int(int(text), kind) if base == 10 else from_bit_pattern(int(digits, base), kind)


def single_char(text: str) -> str:
    return parse_char(checked_argument(text, "value"))


class TypeCode(OpenEnum):
    EMPTY = 0
    OBJECT = 1
    DB_NULL = 2
    BOOLEAN = 3
    CHAR = 4
    S_BYTE = 5
    BYTE = 6
    INT16 = 7
    U_INT16 = 8
    INT32 = 9
    U_INT32 = 10
    INT64 = 11
    U_INT64 = 12
    SINGLE = 13
    DOUBLE = 14
    DECIMAL = 15
    DATE_TIME = 16
    STRING = 18

    def __str__(self) -> str:
        return self.name.title().replace("_", "").replace("Db", "DB")


def type_code(kind: Any) -> TypeCode:
    if kind is None or kind is type(None):
        return TypeCode.EMPTY
    if isinstance(kind, type) and issubclass(kind, Enum):
        return TypeCode.INT32
    name = full_type_name(kind)
    return next((code for code in TypeCode if name == f"System.{code}"), TypeCode.OBJECT)


def code_of(value: Any) -> TypeCode:
    """The program's own `IConvertible` tells it by itself."""
    return value.get_type_code() if hasattr(value, "get_type_code") else type_code(type(value))


def _own_conversion(value: Any, target: str, culture: Any) -> Any:
    code = next(code for code in TypeCode if str(code) == target)
    return getattr(value, f"to_{code.name.lower()}")(culture)


def _number_in(value: Any, target: str) -> Any:
    """For anything but a string. Null is zero."""
    source = str(code_of(value))
    if source == "Object":
        raise InvalidCastError(
            f"Unable to cast object of type '{held_name(value)}' to type 'System.IConvertible'."
        )
    sides = {source, target} - {"Empty"}
    if "DateTime" in sides or ("Char" in sides and not sides <= INTEGER_KINDS.keys()):
        raise InvalidCastError(f"Invalid cast from '{source}' to '{target}'.")
    return ord(value) if source == "Char" else getattr(value, "value", value or 0)


def _converted(value: Any, target: str, culture: Any, read: Callable[[str], Any]) -> Any:
    """A number, or what `read` makes of a string."""
    if hasattr(value, "get_type_code"):
        return _own_conversion(value, target, culture)
    is_text = isinstance(value, str) and not isinstance(value, Char)
    return read(value) if is_text else _number_in(value, target)


def to_integer(value: object, kind: str = "Int32", culture: Any = None) -> int:
    number = _converted(value, kind, culture, partial(parse_int, kind=kind, culture=culture))
    return round_to_int(number, kind)


def to_double(value: object, culture: Any = None) -> float:
    number = _converted(value, "Double", culture, partial(parse_double, culture=culture))
    return decimal_to_float(number) if isinstance(number, Decimal) else float(number)


def to_single(value: object, culture: Any = None) -> float:
    number = _converted(value, "Single", culture, partial(parse_double, culture=culture))
    return float32(decimal_to_float(number) if isinstance(number, Decimal) else number)


def to_decimal(value: object, culture: Any = None) -> Decimal:
    number = _converted(value, "Decimal", culture, partial(parse_decimal, culture=culture))
    if isinstance(number, float):
        return decimal_from_float(number, 7 if isinstance(number, Single) else 15)
    return Decimal(number)


def to_bool(value: object, culture: Any = None) -> bool:
    return bool(_converted(value, "Boolean", culture, parse_bool))


def to_char(value: object, culture: Any = None) -> str:
    code = _converted(value, "Char", culture, single_char)
    return str(code) if isinstance(code, str) else chr(narrow_int(code, "Char"))


def to_date(value: object, culture: Any = None) -> datetime:
    if value is None or isinstance(value, datetime):
        return value or datetime.min
    moment: datetime = _converted(value, "DateTime", culture, partial(parse_date, culture=culture))
    return moment


def to_string(value: Any, culture: Any = None) -> str:
    is_own = hasattr(value, "get_type_code")
    return str(value.to_string(culture) if is_own else format_value(value, None, culture))


def change_type(value: Any, kind: Any, culture: Any = None) -> Any:
    """`kind` is a class, the tag of a box, or a `TypeCode`."""
    name = str(kind if isinstance(kind, TypeCode) else type_code(kind))
    if isinstance(kind, type) and issubclass(kind, Enum):
        name = "Object"
    if value is None:
        if name not in ("String", "Object", "Empty"):
            raise InvalidCastError("Null object cannot be converted to a value type.")
        return None
    if name in INTEGER_KINDS and name != "Char":
        box = int if name == "Int32" else _INTEGER_BOXES[name]
        return box(to_integer(value, name, culture))
    match name:
        case "Char":
            return Char(to_char(value, culture))
        case "Single":
            return Single(to_single(value, culture))
        case "Decimal":
            return (kind if isinstance(kind, type) else Decimal96)(to_decimal(value, culture))
    readers = {"Double": to_double, "Boolean": to_bool, "DateTime": to_date, "String": to_string}
    if name in readers:
        return readers[name](value, culture)
    if kind in (TypeCode.EMPTY, TypeCode.DB_NULL):
        raise InvalidCastError(f"Object cannot be cast to {kind}.")
    if isinstance(kind, TypeCode) or is_of_type(value, kind):
        return value
    if hasattr(value, "get_type_code"):
        return value.to_type(kind, culture)
    if code_of(value) is TypeCode.OBJECT:
        raise InvalidCastError("Object must implement IConvertible.")
    raise InvalidCastError(f"Invalid cast from '{held_name(value)}' to '{full_type_name(kind)}'.")
