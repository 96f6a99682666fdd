"""Strings in UTF-16 code units, for programs that see a character beyond U+FFFF as two."""

import sys
from io import TextIOBase
from typing import TextIO

__all__ = ["from_utf16", "join_surrogates_on_output", "utf16"]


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
