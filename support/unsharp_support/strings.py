"""String operations whose Python counterparts differ from .NET's."""

import re
from collections.abc import Iterable
from enum import IntFlag
from io import StringIO
from typing import TypeVar

from unsharp_support.errors import (
    ArgumentError,
    ArgumentNullError,
    ArgumentOutOfRangeError,
    FormatError,
)

__all__ = [
    "StringSplitOptions",
    "checked_argument",
    "checked_count",
    "checked_index",
    "checked_old_value",
    "checked_receiver",
    "overwrite",
    "parse_char",
    "split_text",
    "substring",
    "title_case",
    "to_lower",
    "to_upper",
]

_Argument = TypeVar("_Argument")


class StringSplitOptions(IntFlag):
    NONE = 0
    REMOVE_EMPTY_ENTRIES = 1
    TRIM_ENTRIES = 2


def split_text(
    text: str, separators: Iterable[str] | None, options: int = 0, count: int = 2**31
) -> list[str]:
    """Split into at most `count` parts: at any of the separators, or else at white space."""
    separators = list(separators or [])
    pattern = "|".join(re.escape(each) for each in separators if each) if separators else r"\s"
    keeps_empty = not options & StringSplitOptions.REMOVE_EMPTY_ENTRIES
    trim = str.strip if options & StringSplitOptions.TRIM_ENTRIES else str
    parts: list[str] = []
    start = 0
    for separator in re.finditer(pattern, text) if pattern and count > 1 else ():
        part = trim(text[start : separator.start()])
        if part or keeps_empty:
            if len(parts) == count - 1:
                break
            parts.append(part)
        start = separator.end()
    rest = trim(text[start:])
    return [*parts, rest] if count and (rest or keeps_empty) else parts


def to_upper(text: str) -> str:
    """One character for each, so that `ß` stays."""
    if text.isascii():
        return text.upper()
    return "".join(char.upper() if len(char.upper()) == 1 else char for char in text)


def to_lower(text: str) -> str:
    """One character for each, whatever its neighbours."""
    return text.lower() if text.isascii() else "".join(char.lower()[0] for char in text)


def title_case(text: str) -> str:
    """Capitalize each word, apart from those that are all in capitals."""

    def titled(word: re.Match[str]) -> str:
        return word[0] if word[0].isupper() else to_upper(word[0][0]) + to_lower(word[0][1:])

    return re.sub(r"[^\W\d_](?:[^\W_]|')*", titled, text)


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
