"""Strings in UTF-16 code units, for programs that see a character beyond U+FFFF as two."""

import sys
from io import TextIOBase
from typing import TextIO

from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError

__all__ = [
    "char_from_code",
    "checked_code",
    "code_at",
    "code_of_pair",
    "from_utf16",
    "join_surrogates_on_output",
    "utf16",
    "whole_char",
]


def utf16(text: str) -> str:
    """Split each character beyond U+FFFF into its surrogate pair."""
    if not text or text.isascii():
        return text
    return "".join(
        chr(0xD7C0 + (code >> 10)) + chr(0xDC00 + code % 1024) if code > 0xFFFF else chr(code)
        for code in map(ord, text)
    )


def from_utf16(text: str) -> str:
    """Join the surrogate pairs. Half of one becomes U+FFFD."""
    return text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def whole_char(text: str, index: int) -> str:
    """The character at an index. That is two code units if a surrogate pair starts there."""
    if index not in range(len(text)):
        rule = "Specified argument was out of the range of valid values."
        raise ArgumentOutOfRangeError(f"{rule} (Parameter 'index')")
    if "\ud800" <= text[index] <= "\udbff" and "\udc00" <= text[index + 1 : index + 2] <= "\udfff":
        return from_utf16(text[index : index + 2])
    return text[index]


def char_from_code(code: int) -> str:
    """In UTF-16 code units."""
    if not 0 <= code <= 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        raise ArgumentOutOfRangeError(
            "A valid UTF32 value is between 0x000000 and 0x10ffff, inclusive, and should not"
            " include surrogate codepoint values (0x00d800 ~ 0x00dfff). (Parameter 'utf32')"
        )
    return utf16(chr(code))


def checked_code(code: int) -> int:
    if not 0 <= code <= 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        rule = "Specified argument was out of the range of valid values."
        raise ArgumentOutOfRangeError(f"{rule} (Parameter 'value')")
    return code


def code_of_pair(high: str, low: str) -> int:
    for half, name, first in (high, "high", 0xD800), (low, "low", 0xDC00):
        if not first <= ord(half) < first + 1024:
            limits = f"between {first:#x} and {first + 1023:#x}, inclusive"
            raise ArgumentOutOfRangeError(
                f"A valid {name} surrogate character is {limits}. (Parameter '{name}Surrogate')"
            )
    return code_at(high + low)


def code_at(text: str, index: int = 0) -> int:
    if 0xD800 <= (code := ord(whole_char(text, index))) <= 0xDFFF:
        half, other = ("high", "a following low") if code < 0xDC00 else ("low", "a preceding high")
        raise ArgumentError(
            f"Found a {half} surrogate char without {other} surrogate at index: {index}. The input"
            " may not be in this encoding, or may not contain valid Unicode (UTF-16) characters."
            " (Parameter 's')"
        )
    return code


class _JoiningWriter(TextIOBase):
    def __init__(self, target: TextIO) -> None:
        self._target = target
        self._first_half = ""

    def write(self, text: str) -> int:
        pending = self._first_half + text
        self._first_half = pending[-1] if "\ud800" <= pending[-1:] <= "\udbff" else ""
        self._target.write(from_utf16(pending.removesuffix(self._first_half)))
        return len(text)

    def flush(self) -> None:
        self._target.flush()


def join_surrogates_on_output() -> None:
    sys.stdout = _JoiningWriter(sys.stdout)
