"""Text for a value whose type, or whose format, is known only at run time."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, time, timedelta
from decimal import Decimal
from enum import Enum
from typing import Any

from unsharp_support.culture_choice import chosen_culture
from unsharp_support.date_text import format_date, format_timespan
from unsharp_support.enumerations import flags_text
from unsharp_support.errors import FormatError
from unsharp_support.float_text import format_double
from unsharp_support.number_text import format_number
from unsharp_support.reflection import NamedType
from unsharp_support.strings import checked_argument

__all__ = [
    "FormattableText",
    "format_complex",
    "format_composite",
    "format_enum",
    "format_guid",
    "format_value",
    "to_text",
]

_FORMAT_ITEM = r"\{\{|\}\}|\{([0-9]+) *(?:, *(-?[0-9]+) *)?(?::([^{}]*))?\}|[^{}]+|."
# By the class of a box, what `format_number` needs to know of its size.
_BOX_BITS = {"SByte": 8, "Int16": 16, "Int64": 64, "BigInteger": -1, "Single": 32}


def to_text(value: object, texts: Mapping[type, str | Callable[[Any], str]] | None = None) -> str:
    """What `ToString` gives, and no text for None.

    `texts` says it for the classes whose values cannot, such as `list`.
    """
    for kind, text in (texts or {}).items():
        if isinstance(value, kind):
            return text if isinstance(text, str) else text(value)
    match value:
        case None:
            return ""
        case tuple() if type(value) is tuple:
            return f"({', '.join(to_text(item, texts) for item in value)})"
        case bool() | Enum():
            return str(value)
        case float() if type(value) is float and not chosen_culture():
            return format_double(value)
        case int() | float() | complex() | Decimal() | date() | time() | timedelta():
            return format_value(value)
    return "System.Object" if type(value) is object else str(value)


def format_value(value: Any, pattern: str | None = None, culture: Any = None) -> str:
    """Apply a format if the value's type takes one."""
    if isinstance(value, date | time):
        return format_date(value, pattern, culture)
    if isinstance(value, timedelta):
        return format_timespan(value, pattern, culture)
    if isinstance(value, Enum):
        return format_enum(value, pattern)
    if isinstance(value, int | float | Decimal) and not isinstance(value, bool):
        return format_number(value, pattern, culture, _BOX_BITS.get(type(value).__name__, 0))
    if isinstance(value, complex):
        return format_complex(value, pattern, culture)
    if hasattr(value, "bytes_le"):
        return format_guid(value, pattern)
    # The program's own IFormattable, whose method takes a format and a culture.
    if hasattr(value, "to_string") and value.to_string.__code__.co_argcount == 3:
        return str(value.to_string(pattern, culture) or "")
    return to_text(value)


def format_enum(value: Enum, pattern: str | None = None, bits: int = 32) -> str:
    """`bits` is the size of its underlying type."""
    match (pattern or "G").upper():
        case "G":
            return str(value)
        case "D":
            return str(value.value)
        case "F":
            return flags_text(value, str)
        case "X":
            bits = 64 if value.value.bit_length() > 32 else bits
            return f"{value.value % 2**bits:0{bits // 4}X}"
    raise FormatError('Format string can be only "G", "g", "X", "x", "F", "f", "D" or "d".')


def format_complex(value: complex, pattern: str | None = None, culture: Any = None) -> str:
    real, imaginary = (format_number(part, pattern, culture) for part in (value.real, value.imag))
    return f"<{real}; {imaginary}>"


def format_guid(value: Any, pattern: str | None = None) -> str:
    digits, letter = value.hex, (pattern or "D").upper()
    last = ",".join(f"0x{digits[place : place + 2]}" for place in range(16, 32, 2))
    forms = {"N": digits, "D": str(value), "B": f"{{{value}}}", "P": f"({value})"}
    forms["X"] = f"{{0x{digits[:8]},0x{digits[8:12]},0x{digits[12:16]},{{{last}}}}}"
    if letter not in forms:
        letters = '"D", "d", "N", "n", "P", "p", "B", "b", "X" or "x"'
        raise FormatError(f"Format string can be only {letters}.")
    return str(forms[letter])


def format_composite(template: str, *values: object, culture: Any = None) -> str:
    """Fill a template such as `{0,8:N2}`."""
    is_provider = culture is not None and not isinstance(culture, str)
    wanted = NamedType("System.ICustomFormatter", object)
    formatter, text = culture.get_format(wanted) if is_provider else None, ""
    for item in composite_items(checked_argument(template, "format")):
        if isinstance(item, str):
            text += item
            continue
        index, width, pattern = item
        if index >= len(values):
            raise FormatError(
                "Index (zero based) must be greater than or equal to zero and less than the size"
                " of the argument list."
            )
        piece = None if formatter is None else formatter.format(pattern, values[index], culture)
        piece = format_value(values[index], pattern, culture) if piece is None else piece
        text += piece.rjust(width).ljust(-width)
    return text


def composite_items(template: str) -> Iterator[str | tuple[int, int, str | None]]:
    """The literal pieces, and the index, width and format of each hole."""
    for item in re.finditer(_FORMAT_ITEM, template):
        if item[1]:
            yield int(item[1]), int(item[2] or 0), item[3] or None
        elif item[0] in ("{", "}"):
            raise _bad_item(template, item.start())
        else:
            yield item[0][0] if item[0][0] in "{}" else item[0]


def _bad_item(template: str, start: int) -> FormatError:
    rest = template[start:]
    good = re.match(r"\}|\{(?:[0-9]+ *(?:, *-?(?:[0-9]+ *)?)?(?::[^{}]*)?)?", rest)
    place = good.end() if good else 0
    if place < len(rest) and rest[0] == "}":
        reason = "Unexpected closing brace without a corresponding opening brace."
    elif place < len(rest) and rest[:place].rstrip()[-1] in "{,-":
        reason = "Expected an ASCII digit."
    else:
        reason = "Format item ends prematurely."
    failure = f"Failure to parse near offset {start + place}."
    return FormatError(f"Input string was not in a correct format. {failure} {reason}")


@dataclass(eq=False)
class FormattableText:
    """An interpolated string that is not yet formatted."""

    template: str
    values: list[object]

    def text(self, culture: Any = None) -> str:
        return format_composite(self.template, *self.values, culture=culture)

    def to_string(self, pattern: str | None, culture: Any) -> str:
        return self.text(culture)

    def __str__(self) -> str:
        return self.text()
