"""Regular expressions that `re` cannot run as .NET does, on the `regex` package.

A failed match is an object here, and each group has all that it captured.
"""

from collections.abc import Callable, Iterator
from datetime import timedelta
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any

import regex  # type: ignore[import-untyped]

from unsharp_support.culture_choice import chosen_culture
from unsharp_support.errors import ArgumentOutOfRangeError, NotSupportedError
from unsharp_support.letter_case import language_of
from unsharp_support.regex_dialect import Respelled
from unsharp_support.regexes import RegexOptions, RegexParseError, RegexTimeoutError, expanded
from unsharp_support.strings import checked_argument, checked_count, substring

__all__ = ["NO_MATCH", "Capture", "FullGroup", "FullMatch", "FullPattern", "group_in"]

_NO_TIMEOUT = timedelta(milliseconds=-1)


class Capture:
    dotnet_name = "System.Text.RegularExpressions.Capture"

    def __init__(self, text: str = "", span: tuple[int, int] = (0, 0)) -> None:
        self.start, self.end = span
        self.value = text[self.start : self.end]

    def __str__(self) -> str:
        return self.value


class FullGroup(Capture):
    dotnet_name = "System.Text.RegularExpressions.Group"

    def __init__(self, number: int, name: str, text: str, spans: list[tuple[int, int]]) -> None:
        super().__init__(text, *spans[-1:])
        self.number, self.name, self.success = number, name, bool(spans)
        self.captures = [Capture(text, span) for span in spans]


class FullMatch(FullGroup):
    dotnet_name = "System.Text.RegularExpressions.Match"

    def __init__(self, pattern: "FullPattern | None" = None, found: Any = None) -> None:
        self._pattern, self._found = pattern, found
        super().__init__(0, "0", found.string if found else "", [found.span()] if found else [])

    @cached_property
    def groups(self) -> list[FullGroup]:
        names = list(self._pattern.names.items())[1:] if self._pattern else []
        found = self._found
        return [
            self,
            *(FullGroup(n, name, found.string, found.spans(f"g{n}")) for n, name in names),
        ]

    def following(self) -> "FullMatch":
        if self._pattern is None:
            return self
        return next(self._pattern.matches_after(self._found), NO_MATCH)

    def expand(self, replacement: str) -> str:
        checked_argument(replacement, "replacement")
        if not self.success:
            raise NotSupportedError("Result cannot be called on a failed Match.")
        return expanded(replacement, self.groups, self._found.string)


NO_MATCH = FullMatch()


def group_in(groups: list[FullGroup], key: int | str) -> FullGroup:
    """An empty group if there is no such one."""
    return next((g for g in groups if key in (g.number, g.name)), FullGroup(-1, "", "", []))


@lru_cache(maxsize=256)
def _compile_full(pattern: str, options: int, language: str) -> tuple[Any, dict[int, str]]:
    respelled = Respelled(pattern, options, language)
    flags = regex.V1 | (regex.REVERSE if options & RegexOptions.RIGHT_TO_LEFT else 0)
    try:
        return regex.compile(respelled.text, flags), respelled.names
    except regex.error as error:
        raise RegexParseError(f"Invalid pattern '{pattern}'. {error}.") from None


class FullPattern:
    """`names` has the name of each group by its number."""

    dotnet_name = "System.Text.RegularExpressions.Regex"

    def __init__(self, pattern: str, options: int = 0, timeout: timedelta = _NO_TIMEOUT) -> None:
        if timeout != _NO_TIMEOUT and timeout <= timedelta():
            rule = "Specified argument was out of the range of valid values."
            raise ArgumentOutOfRangeError(f"{rule} (Parameter 'matchTimeout')")
        pattern, language = checked_argument(pattern, "pattern"), language_of(chosen_culture())
        self._compiled, self.names = _compile_full(pattern, options, language)
        self.pattern, self.options, self.timeout = pattern, RegexOptions(options), timeout
        self.is_reversed = RegexOptions.RIGHT_TO_LEFT in self.options

    def __str__(self) -> str:
        return self.pattern

    def number_of(self, name: str) -> int:
        return next((number for number in self.names if self.names[number] == name), -1)

    def _first_from(self, text: str, place: int) -> Any:
        limit = None if self.timeout == _NO_TIMEOUT else self.timeout.total_seconds()
        try:
            if not self.is_reversed:
                return self._compiled.search(text, place, timeout=limit)
            # With `endpos`, the pattern would take that place for the end of the text.
            every = self._compiled.finditer(text, overlapped=True, timeout=limit)
            return next((found for found in every if found.end() <= place), None)
        except TimeoutError:
            raise RegexTimeoutError(
                "The Regex engine has timed out while trying to match a pattern to an input string."
                " This can occur for many reasons, including very large inputs or excessive"
                " backtracking caused by nested quantifiers, back-references and other factors."
            ) from None

    def matches_after(self, found: Any) -> Iterator[FullMatch]:
        """After an empty match, the search moves on by one character."""
        while True:
            step = found.start() == found.end()
            place = found.start() - step if self.is_reversed else found.end() + step
            if not 0 <= place <= len(found.string) or (step and r"\G" in self.pattern):
                return
            if not (found := self._first_from(found.string, place)):
                return
            yield FullMatch(self, found)

    def finditer(self, text: str, start: int | None = None) -> Iterator[FullMatch]:
        size = len(checked_argument(text, "input"))
        if not 0 <= (start := size * self.is_reversed if start is None else start) <= size:
            rule = "Start index cannot be less than 0 or greater than input length."
            raise ArgumentOutOfRangeError(f"{rule} (Parameter 'startat')")
        if found := self._first_from(text, start):
            yield FullMatch(self, found)
            yield from self.matches_after(found)

    def search(self, text: str, start: int | None = None) -> FullMatch:
        return next(self.finditer(text, start), NO_MATCH)

    def search_part(self, text: str, start: int, length: int) -> FullMatch:
        """The part counts as the whole text, but places are still those of the whole."""
        match = self.search(substring(text, start, length))
        for part in {each for group in match.groups for each in (group, *group.captures)}:
            part.start += start * getattr(part, "success", True)
        return match

    def _some(self, text: str, count: int, start: int | None) -> list[FullMatch]:
        """From the left, whichever way they were found. A negative count is for all."""
        found = list(islice(self.finditer(text, start), None if count < 0 else count))
        return found[::-1] if self.is_reversed else found

    def sub(
        self,
        replacement: str | Callable[[FullMatch], str | None],
        text: str,
        count: int = -1,
        start: int | None = None,
    ) -> str:
        checked_argument(replacement, "replacement")
        parts, done, matches = [], 0, self._some(text, count, start)
        news = {
            match: replacement(match) if callable(replacement) else match.expand(replacement)
            for match in (matches[::-1] if self.is_reversed else matches)
        }
        for match in matches:
            parts += [text[done : match.start], news[match] or ""]
            done = match.end
        return "".join([*parts, text[done:]])

    def split(self, text: str, count: int = 0, start: int | None = None) -> list[str]:
        """Into at most `count` parts, or all for 0. What groups captured comes between them."""
        parts, done = [], 0
        for match in self._some(text, checked_count(count) - 1, start):
            captured = [group.value for group in match.groups[1:] if group.success]
            parts += [text[done : match.start], *(captured[::-1] if self.is_reversed else captured)]
            done = match.end
        return [*parts, text[done:]]
