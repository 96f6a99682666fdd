"""Comparing and searching strings by the rules of a culture, or without regard to case."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

from unsharp_support.collation import (
    Weights,
    compare_ordinal,
    compare_text,
    culture_key,
    weights_of,
)
from unsharp_support.culture_choice import chosen_culture
from unsharp_support.enumerations import NamedFlags
from unsharp_support.errors import ArgumentOutOfRangeError
from unsharp_support.letter_case import language_of, to_upper
from unsharp_support.ordering import compare_objects
from unsharp_support.strings import (
    checked_argument,
    checked_count,
    checked_old_value,
    checked_place,
)

__all__ = [
    "CompareOptions",
    "SortKey",
    "StringComparer",
    "StringComparison",
    "compared_part",
    "ends_with",
    "find_any",
    "find_text",
    "range_before",
    "range_from",
    "rfind_any",
    "rfind_text",
    "starts_with",
]


class StringComparison(IntEnum):
    CURRENT_CULTURE = 0
    CURRENT_CULTURE_IGNORE_CASE = 1
    INVARIANT_CULTURE = 2
    INVARIANT_CULTURE_IGNORE_CASE = 3
    ORDINAL = 4
    ORDINAL_IGNORE_CASE = 5

    def fold(self, text: str) -> str:
        return to_upper(text, "invariant") if text and self % 2 else text

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class CompareOptions(NamedFlags):
    NONE = 0
    IGNORE_CASE = 1
    IGNORE_NON_SPACE = 2
    IGNORE_SYMBOLS = 4
    IGNORE_KANA_TYPE = 8
    IGNORE_WIDTH = 16
    NUMERIC_ORDERING = 32
    ORDINAL_IGNORE_CASE = 1 << 28
    STRING_SORT = 1 << 29
    ORDINAL = 1 << 30


def _bad_count() -> ArgumentOutOfRangeError:
    place = "count must refer to a location within the string/array/collection"
    return ArgumentOutOfRangeError(f"Count must be positive and {place}. (Parameter 'count')")


def range_from(text: str, start: int = 0, count: int | None = None) -> tuple[int, int]:
    """The start and the stop of a search."""
    checked_place(start, "startIndex", len(text))
    if count is not None and not 0 <= count <= len(text) - start:
        raise _bad_count()
    return start, len(text) if count is None else start + count


def range_before(
    text: str, last: int | None = None, count: int | None = None, may_pass_end: bool = False
) -> tuple[int, int]:
    """The start and the stop of a search that goes backwards from `last`."""
    if last is None or (not text and (last in (-1, 0) or not may_pass_end)):
        return 0, len(text)
    if not 0 <= last < len(text) + may_pass_end:
        rule = "Must be non-negative and less than the size of the collection."
        raise ArgumentOutOfRangeError(f"Index was out of range. {rule} (Parameter 'startIndex')")
    if count is not None and not 0 <= count <= last + 1:
        raise _bad_count()
    return 0 if count is None else min(last + 1 - count, len(text)), min(last + 1, len(text))


@dataclass(frozen=True, order=True)
class SortKey:
    key: Any
    text: str = field(compare=False)


class StringComparer:
    """One that follows the current culture keeps the culture that it was made in."""

    def __init__(self, comparison: int = 0, culture: Any = None, options: int = 0) -> None:
        is_ordinal = options in (CompareOptions.ORDINAL, CompareOptions.ORDINAL_IGNORE_CASE)
        comparison = 4 + (options != CompareOptions.ORDINAL) if is_ordinal else comparison
        if getattr(chosen_culture(), "is_ordinal", False):
            comparison = 4 + (comparison | options) % 2
        self._is_ordinal, self._fold = comparison >= 4, StringComparison(comparison).fold
        self._options = int(options) | comparison % 2
        self._language = language_of("" if comparison >= 2 else culture or chosen_culture() or "en")

    def key(self, text: str) -> Any:
        """Equal for just the texts that count as equal."""
        if not isinstance(text, str | None):
            return text
        if self._is_ordinal:
            return self._fold(text)
        return culture_key(text, self._language, self._options)

    def compare(self, first: str, second: str) -> int:
        if not all(isinstance(each, str | None) for each in (first, second)):
            return compare_objects(first, second)
        if self._is_ordinal:
            return compare_ordinal(self._fold(first), self._fold(second), not self._options & 1)
        return compare_text(first, second, self.key)

    def equals(self, first: str, second: str) -> bool:
        return bool(self.key(first) == self.key(second))

    def get_hash_code(self, text: str) -> int:
        return hash(self.key(checked_argument(text, "obj"))) % 2**31

    def _letters(self, text: str) -> list[tuple[Weights, int, int]]:
        """Each letter with its accents, and where it starts and stops. Some count for nothing."""
        starts = [n for n, char in enumerate(text) if not (n and unicodedata.combining(char))]
        letters = []
        for start, stop in zip(starts, [*starts[1:], len(text)], strict=False):
            chars = unicodedata.normalize("NFC", text[start:stop])
            parts = [weights_of(char, self._language, self._options) for char in chars]
            weights = Weights(*(sum(level, ()) for level in zip(*parts, strict=True)))
            letters += [(weights, start, stop)] * any(weights)
        return letters

    def _spans(self, text: str, value: str, start: int, stop: int) -> Iterator[tuple[int, int]]:
        """Each place where the value is, from the left. One that is empty is at both ends."""
        part, value = text[start:stop], checked_argument(value, "value")
        is_plain = (part + value).isascii() and (part + value).isprintable() and self._options < 2
        if self._is_ordinal or (is_plain and self._language not in ("tr", "az")):
            part, value, place = self._fold_part(part), self._fold_part(value), -1
            while (place := part.find(value, place + 1)) >= 0:
                yield start + place, start + place + len(value)
            return
        letters, wanted = self._letters(part), [each[0] for each in self._letters(value)]
        if not wanted:
            yield from ((start, start), (stop, stop))
            return
        for first in range(len(letters) - len(wanted) + 1):
            run = letters[first : first + len(wanted)]
            if [each[0] for each in run] == wanted:
                yield start + run[0][1], start + run[-1][2]

    def _fold_part(self, text: str) -> str:
        return to_upper(text, "invariant") if self._options & 1 else text

    def find(self, text: str, value: str, start: int = 0, count: int | None = None) -> int:
        return next(self._spans(text, value, *range_from(text, start, count)), (-1,))[0]

    def rfind(
        self, text: str, value: str, last: int | None = None, count: int | None = None
    ) -> int:
        spans = self._spans(text, value, *range_before(text, last, count, may_pass_end=True))
        return max(spans, default=(-1,))[0]

    def starts_with(self, text: str, value: str) -> bool:
        place = self.find(text, value)
        return place == 0 or (place > 0 and self.equals(text[:place], ""))

    def ends_with(self, text: str, value: str) -> bool:
        last = max(self._spans(text, value, 0, len(text)), default=None)
        return last is not None and self.equals(text[last[1] :], "")

    def replace(self, text: str, old: str, new: str | None) -> str:
        parts, done = [], 0
        for start, stop in self._spans(text, checked_old_value(old), 0, len(text)):
            if done <= start < stop:
                parts.append(text[done:start])
                done = stop
        return (new or "").join([*parts, text[done:]])


def find_text(text: str, value: str, start: int = 0, count: int | None = None) -> int:
    """Unlike `str.find`, it skips soft hyphens and the like, and keeps accents with letters."""
    return StringComparer().find(text, value, start, count)


def rfind_text(text: str, value: str, last: int | None = None, count: int | None = None) -> int:
    return StringComparer().rfind(text, value, last, count)


def _is_plain_text(text: str, value: str) -> bool:
    return text.isascii() and text.isprintable() and value.isascii() and value.isprintable()


def starts_with(text: str, value: str) -> bool:
    if value is not None and _is_plain_text(text[: len(value) + 1], value):
        return text.startswith(value)
    return StringComparer().starts_with(text, value)


def ends_with(text: str, value: str) -> bool:
    if value is not None and _is_plain_text(text[-len(value) - 1 :], value):
        return text.endswith(value)
    return StringComparer().ends_with(text, value)


def find_any(text: str, chars: Iterable[str], start: int = 0, count: int | None = None) -> int:
    wanted = set(checked_argument(chars, "anyOf"))
    return next((n for n in range(*range_from(text, start, count)) if text[n] in wanted), -1)


def rfind_any(
    text: str, chars: Iterable[str], last: int | None = None, count: int | None = None
) -> int:
    wanted, places = set(checked_argument(chars, "anyOf")), range(*range_before(text, last, count))
    return next((n for n in reversed(places) if text[n] in wanted), -1)


def compared_part(text: str | None, start: int, length: int | None, name: str) -> str | None:
    """`name` is that of the argument `start`. The part may reach past the end."""
    if text is None:
        return None
    stop = None if length is None else start + checked_count(length, "length")
    return text[checked_count(start, name, len(text)) : stop]
