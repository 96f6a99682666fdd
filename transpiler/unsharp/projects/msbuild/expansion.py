"""`$(Name)`, `$(Name.Trim())` and `$([MSBuild]::IsOSPlatform('Linux'))`, filled in."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from unsharp.projects.msbuild import functions
from unsharp.projects.msbuild.paths import escape, unescape

# Stands in a value for a part that cannot be worked out. XML cannot hold it.
UNKNOWN = "\0"
QUOTES = "'\"`"
_LONGEST_VALUE = 1_000_000
_START = re.compile(r"\s*(?:\[([\w.]+)\]::|([\w-]+)\s*(?:\.|$))")
_MEMBER = re.compile(r"\s*(\w+)\s*")


class Expander:
    def __init__(self, property_value: Callable[[str], str], folder: Path) -> None:
        self._property_value = property_value
        # Where relative paths start.
        self.folder = folder

    def expand(self, text: str) -> str:
        """The result is still escaped."""
        done, position = "", 0
        while (start := text.find("$(", position)) >= 0 and (end := closing(text, start + 1)):
            done += text[position:start] + self._value_of(text[start + 2 : end])
            position = end + 1
            if len(done) > _LONGEST_VALUE:
                return UNKNOWN
        return done + text[position:]

    def _value_of(self, body: str) -> str:
        start = _START.match(body)
        if not start:
            return UNKNOWN
        class_name, rest = start[1], body[start.end() :].strip()
        written = "" if class_name else self._property_value(start[2])
        if not rest:
            return written
        try:
            value: object = _known(written)
            for name, arguments in self._calls(rest):
                if class_name:
                    value = functions.call_static(class_name, name, arguments, self.folder)
                else:
                    value = functions.call_on_text(str(value), name, arguments)
                class_name = ""
        except (LookupError, TypeError, ValueError, RecursionError):
            return UNKNOWN
        return str(value) if rest.lower().startswith("unescape") else escape(str(value))

    def _calls(self, chain: str) -> Iterator[tuple[str, list[str]]]:
        while chain:
            member = _MEMBER.match(chain)
            if not member:
                raise ValueError(chain)
            chain, arguments = chain[member.end() :], []
            if chain.startswith("(") and (end := closing(chain, 0)):
                arguments = [_known(self.expand(each)) for each in _arguments(chain[1:end])]
                chain = chain[end + 1 :]
            chain = chain.strip().removeprefix(".")
            yield member[1], arguments


def _known(value: str) -> str:
    if UNKNOWN in value:
        raise ValueError(value)
    return unescape(value)


def closing(text: str, opening: int) -> int:
    """Where the bracket or the quote at `opening` closes; 0 if it never does."""
    awaited: list[str] = []
    for index in range(opening, len(text)):
        char = text[index]
        is_quoted = bool(awaited) and awaited[-1] != ")"
        if awaited and char == awaited[-1]:
            awaited.pop()
            if not awaited:
                return index
        elif char == "(" and (not is_quoted or text[index - 1] in "$@"):
            awaited.append(")")
        elif char in QUOTES and not is_quoted:
            awaited.append(char)
    return 0


def _arguments(text: str) -> list[str]:
    found, start, index = [], 0, 0
    while index < len(text):
        if text[index] in f"({QUOTES}":
            index = closing(text, index) or index
        elif text[index] == ",":
            found.append(text[start:index].strip())
            start = index + 1
        index += 1
    found += [text[start:].strip()] if text.strip() else []
    return [each[1:-1] if each.startswith(tuple(QUOTES)) else each for each in found]
