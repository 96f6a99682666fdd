"""String operations whose Python counterparts differ from .NET's."""

import re
from collections.abc import Iterable
from io import StringIO
from typing import TypeVar

from unsharp_support.enumerations import NamedFlags
from unsharp_support.errors import (
    ArgumentError,
    ArgumentNullError,
    ArgumentOutOfRangeError,
    FormatError,
)

__all__ = [
    "WHITE_SPACE",
    "StringSplitOptions",
    "checked_argument",
    "checked_count",
    "checked_index",
    "checked_old_value",
    "checked_place",
    "checked_receiver",
    "is_blank",
    "overwrite",
    "parse_char",
    "remove_text",
    "split_text",
    "substring",
]

_Argument = TypeVar("_Argument")


# Python's own idea of it also has the separators U+001C to U+001F.
WHITE_SPACE = (
    " \t\n\v\f\r\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
    "\u2028\u2029\u202f\u205f\u3000"
)


class StringSplitOptions(NamedFlags):
    NONE = 0
    REMOVE_EMPTY_ENTRIES = 1
    TRIM_ENTRIES = 2


def split_text(
    text: str, separators: Iterable[str] | None, options: int = 0, count: int = 2**31
) -> list[str]:
    """Split into at most `count` parts: at any of the separators, or else at white space."""
    pattern = "|".join(re.escape(each) for each in list(separators or []) or WHITE_SPACE if each)
    keeps_empty = not options & StringSplitOptions.REMOVE_EMPTY_ENTRIES
    trimmed = WHITE_SPACE if options & StringSplitOptions.TRIM_ENTRIES else ""
    parts: list[str] = []
    start = 0
    for separator in re.finditer(pattern, text) if pattern and count > 1 else ():
        part = text[start : separator.start()].strip(trimmed)
        if part or keeps_empty:
            if len(parts) == count - 1:
                break
            parts.append(part)
        start = separator.end()
    rest = text[start:].strip(trimmed)
    return [*parts, rest] if count and (rest or keeps_empty) else parts


def checked_argument(value: _Argument | None, name: str) -> _Argument:
    if value is None:
        raise ArgumentNullError(f"Value cannot be null. (Parameter '{name}')")
    return value


def checked_receiver(value: _Argument | None) -> _Argument:
    if value is None:
        raise AttributeError("Object reference not set to an instance of an object.")
    return value


def checked_count(count: int, name: str = "count", most: int | None = None) -> int:
    """Refuse an argument that is negative, or greater than `most`."""
    if count >= 0 and (most is None or count <= most):
        return count
    wanted = "a non-negative value" if count < 0 else f"less than or equal to '{most}'"
    raise ArgumentOutOfRangeError(
        f"{name} ('{count}') must be {wanted}. (Parameter '{name}')\nActual value was {count}."
    )


def checked_index(index: int) -> int:
    """Refuse an index that Python would count from the end."""
    if index < 0:
        raise IndexError("Index was outside the bounds of the array.")
    return index


def substring(text: str, start: int, length: int | None = None) -> str:
    """A slice that must lie within the text."""
    if checked_count(start, "startIndex") > len(text):
        message = "startIndex cannot be larger than length of string. (Parameter 'startIndex')"
        raise ArgumentOutOfRangeError(message)
    if length is not None and start + checked_count(length, "length") > len(text):
        message = "Index and length must refer to a location within the string."
        raise ArgumentOutOfRangeError(f"{message} (Parameter 'length')")
    return text[start : None if length is None else start + length]


def remove_text(text: str, start: int, count: int | None = None) -> str:
    """Without a part that must lie within it."""
    if count is None:
        return text[: len(text) - len(substring(text, start))]
    checked_count(start, "startIndex")
    return text[:start] + text[start + checked_count(count, "count", len(text) - start) :]


def checked_place(place: int, name: str, size: int) -> int:
    """Refuse a place that is neither in a text nor at its end."""
    if not 0 <= place <= size:
        rule = "Must be non-negative and less than or equal to the size of the collection."
        raise ArgumentOutOfRangeError(f"Index was out of range. {rule} (Parameter '{name}')")
    return place


def is_blank(text: str | None) -> bool:
    return not text or not text.strip(WHITE_SPACE)


def parse_char(text: str) -> str:
    if len(text) != 1:
        raise FormatError("String must be exactly one character long.")
    return text


def overwrite(buffer: StringIO, text: str) -> StringIO:
    """Replace all of a buffer's text. Later writes follow it."""
    buffer.seek(0)
    buffer.truncate()
    buffer.write(text)
    return buffer


def checked_old_value(text: str) -> str:
    """Refuse to replace the empty string."""
    if text == "":
        raise ArgumentError("The value cannot be an empty string. (Parameter 'oldValue')")
    return text
