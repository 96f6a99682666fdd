"""Comparing strings: in the order of the culture, by code, or without regard to case."""

import unicodedata
from collections.abc import Callable
from enum import IntEnum
from functools import cache
from itertools import zip_longest
from typing import Any

from unsharp_support.strings import to_upper

__all__ = [
    "StringComparer",
    "StringComparison",
    "caseless_key",
    "compare_ordinal",
    "compare_text",
    "culture_key",
    "fold_case",
]

_SYMBOL_ORDER = "\t\n\v\f\r _-‐–—,;:!¡?¿.…·'‘’\"“”«»()[]{}§¶@*/\\&#%`´^¯¨¸°©®+±÷×<=>¬|¦~¤¢$£¥€"
_ACCENT_ORDER = "\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0338\u0327\u0328"
_AS_BASE_LETTERS = {
    "ß": "s\u036fs",
    "æ": "a\u036fe",
    "œ": "o\u036fe",
    "ø": "o\u0338",
    "ł": "l\u0338",
}


@cache
def _weights(char: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The weights of the letters in a character, and those of its accents."""
    letters, accents = [], []
    lower = char.lower()
    for part in _AS_BASE_LETTERS.get(lower) or unicodedata.normalize("NFKD", lower):
        if unicodedata.combining(part):
            accents.append(_ACCENT_ORDER.find(part) + 1 or ord(part))
        elif part in _SYMBOL_ORDER or unicodedata.category(part) not in ("Cc", "Cf"):
            letters.append(_SYMBOL_ORDER.find(part) + 1 or ord(part) + 0x110000 * part.isalnum())
            accents.append(0)
    return tuple(letters), tuple(accents)


def caseless_key(text: str | None) -> tuple[tuple[int, ...], ...]:
    """A sort key for the culture's order, in which case does not count. None comes first."""
    if text is None:
        return ()
    weights = [_weights(char) for char in text]
    return tuple(tuple(w for weight in weights for w in weight[level]) for level in (0, 1))


def culture_key(text: str | None) -> tuple[tuple[int, ...], ...]:
    """A sort key for the culture's order: by letter, then by accent, then small before capital."""
    if text is None:
        return ()
    return *caseless_key(text), tuple(char.isupper() for char in text if _weights(char)[0])


def fold_case(text: str | None) -> str | None:
    """The same text for all strings that differ only in case."""
    return text and to_upper(text)


def compare_text(
    first: str | None, second: str | None, key: Callable[[Any], Any] = culture_key
) -> int:
    left, right = key(first), key(second)
    return int(left > right) - int(left < right)


def compare_ordinal(first: str | None, second: str | None) -> int:
    """The difference of the first codes that differ."""
    if first is None or second is None:
        return (second is None) - (first is None)
    pairs = zip_longest(first, second, fillvalue="\0")
    return next((ord(a) - ord(b) for a, b in pairs if a != b), len(first) - len(second))


class StringComparison(IntEnum):
    CURRENT_CULTURE = 0
    CURRENT_CULTURE_IGNORE_CASE = 1
    INVARIANT_CULTURE = 2
    INVARIANT_CULTURE_IGNORE_CASE = 3
    ORDINAL = 4
    ORDINAL_IGNORE_CASE = 5

    def fold(self, text: str) -> str:
        return to_upper(text) if text and self % 2 else text

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class StringComparer:
    def __init__(self, comparison: StringComparison) -> None:
        self._comparison = comparison
        self.key = comparison.fold

    def compare(self, first: str, second: str) -> int:
        if self._comparison >= StringComparison.ORDINAL:
            return compare_ordinal(self.key(first), self.key(second))
        return compare_text(first, second, caseless_key if self._comparison % 2 else culture_key)

    def equals(self, first: str, second: str) -> bool:
        return self.key(first) == self.key(second)

    def get_hash_code(self, text: str) -> int:
        return hash(self.key(text)) % 2**31
