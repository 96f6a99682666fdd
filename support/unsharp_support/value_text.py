"""Text for a value whose type, or whose format, is known only at run time."""

import re
from collections.abc import Callable, Iterator, Mapping
from datetime import date, time, timedelta
from decimal import Decimal
from enum import Enum
from typing import Any

from unsharp_support.boxes import Single
from unsharp_support.date_text import format_date, format_timespan
from unsharp_support.errors import FormatError
from unsharp_support.number_text import format_double, format_number, format_single

__all__ = ["format_composite", "format_value", "to_text"]

_FORMAT_ITEM = r"\{\{|\}\}|\{(\d+) *(?:, *(-?\d+) *)?(?::([^{}]*))?\}|[^{}]+|."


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
        case float():
            return format_single(value) if isinstance(value, Single) else format_double(value)
        case tuple() if type(value) is tuple:
            return f"({', '.join(map(to_text, value))})"
        case Decimal() | date() | time() | timedelta():
            return format_value(value)
    return "System.Object" if type(value) is object else str(value)


def format_value(value: object, pattern: str | None = None, culture: str | None = None) -> str:
    """Apply a format if the value's type takes one."""
    if isinstance(value, date | time):
        return format_date(value, pattern, culture)
    if isinstance(value, timedelta):
        return format_timespan(value, pattern)
    if isinstance(value, int | float | Decimal) and not isinstance(value, bool | Enum):
        return format_number(value, pattern, culture, 32 if isinstance(value, Single) else 0)
    # The program's own IFormattable, whose method takes a format and a culture.
    if hasattr(value, "to_string") and value.to_string.__code__.co_argcount == 3:
        return str(value.to_string(pattern, culture))
    if pattern in ("D", "d") and isinstance(value, Enum):
        return str(value.value)
    return to_text(value)


def format_composite(template: str, *values: object, culture: str | None = None) -> str:
    """Fill a template such as `{0,8:N2}`."""
    text = ""
    for item in composite_items(template):
        if isinstance(item, str):
            text += item
            continue
        index, width, pattern = item
        if index >= len(values):
            raise FormatError(
                "Index (zero based) must be greater than or equal to zero and less than the size"
                " of the argument list."
            )
        text += format_value(values[index], pattern, culture).rjust(width).ljust(-width)
    return text


def composite_items(template: str) -> Iterator[str | tuple[int, int, str | None]]:
    """The literal pieces, and the index, width and format of each hole."""
    for item in re.finditer(_FORMAT_ITEM, template):
        if item[1]:
            yield int(item[1]), int(item[2] or 0), item[3] or None
        elif item[0] in ("{", "}"):
            raise FormatError("Input string was not in a correct format.")
        else:
            yield item[0][0] if item[0][0] in "{}" else item[0]
