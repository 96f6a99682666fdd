"""Regular expressions in .NET's dialect, and its view of a match, on top of `re`."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from unsharp_support.errors import ArgumentError

__all__ = [
    "Group",
    "group_names",
    "group_of",
    "groups_of",
    "python_pattern",
    "python_replacement",
    "checked_pattern",
    "escape_pattern",
    "next_match",
]

_PATTERN_TOKEN = r"""(?sx)
    \\[pP]\{\w+\} | \\k(?:<\w+>|'\w+') | \\.
  | \[\^?\]?(?:\\.|[^\]\\])*\] | \(\?(?:<\w+>|'\w+'|[-imsx]+\)) | \{, | .
"""
_IN_CLASS = r"\\[pP]\{\w+\}|\\.|\[|([&~|])(?=\1)|(?<=(?<!\\)\\[dswDSW])-(?!\])"
_ESCAPES = {r"\z": r"\Z", r"\Z": r"(?=\n?\Z)", r"\e": r"\x1b", "{,": r"\{,"}


def pattern_tokens(pattern: str) -> list[str]:
    return re.findall(_PATTERN_TOKEN, pattern)


@cache
def python_pattern(pattern: str) -> str:
    """Respell named groups, anchors, inline options and Unicode categories."""
    text = ""
    options: list[list[str]] = [[]]  # For each open group, the inline options that end with it.
    for token in pattern_tokens(pattern):
        if re.fullmatch(r"\(\?[-imsx]+\)", token) and (text or "-" in token):
            token = f"{token[:-1]}:"
            options[-1].append(token)
        elif token[0] == "(" and token[-1] != ")":
            options.append([])
            token = f"(?P<{token[3:-1]}>" if token[1:] else token
        elif token == "|":
            token = ")" * len(options[-1]) + "|" + "".join(options[-1])
        elif token == ")" and len(options) > 1:
            token *= 1 + len(options.pop())
        elif token.startswith(r"\k"):
            token = rf"\{token[3:-1]}" if token[3].isdigit() else f"(?P={token[3:-1]})"
        elif token.startswith((r"\p", r"\P")):
            token = f"[{_category_ranges(token)}]"
        elif token[0] == "[":
            token = "[" + re.sub(_IN_CLASS, _in_class, token[1:])
        text += _ESCAPES.get(token, token)
    return text + ")" * len(options[0])


def checked_pattern(pattern: str) -> str:
    """Like `python_pattern`, but a wrong one is an `ArgumentError` rather than a `re.error`."""
    try:
        return re.compile(python_pattern(pattern)).pattern
    except re.error as error:
        raise ArgumentError(f"Invalid pattern '{pattern}': {error}.") from None


def _in_class(found: re.Match[str]) -> str:
    """Spell out a category, and escape what `re` reserves for set operations."""
    if len(found[0]) > 2:
        return _category_ranges(found[0])
    return found[0] if found[0][0] == "\\" else f"\\{found[0]}"


@cache
def _category_ranges(escape: str) -> str:
    name, is_wanted = escape[3:-1], escape[1] == "p"
    marks = "".join(
        "x" if unicodedata.category(chr(code)).startswith(name) == is_wanted else " "
        for code in range(0x10000)
    )
    return "".join(
        rf"\u{run.start():04x}-\u{run.end() - 1:04x}" for run in re.finditer("x+", marks)
    )


def _group_numbers(pattern: re.Pattern[str]) -> list[int]:
    """Python's number for each of .NET's, which counts the named groups last."""
    named = list(pattern.groupindex.values())
    return [number for number in range(pattern.groups + 1) if number not in named] + named


def group_names(pattern: re.Pattern[str]) -> list[str]:
    unnamed = pattern.groups + 1 - len(pattern.groupindex)
    return [*map(str, range(unnamed)), *pattern.groupindex]


def python_replacement(replacement: str, pattern: re.Pattern[str]) -> str:
    """Respell `$1`, `${name}`, `$&` and `$$`. A reference to no group stays as text."""
    numbers = _group_numbers(pattern)

    def respell(found: re.Match[str]) -> str:
        key = found[1] or found[2] or ("0" if found[0] == "$&" else "")
        if key.isdigit() and int(key) < len(numbers):
            is_short = key != "0" and not replacement[found.end() :][:1].isdigit()
            return (r"\{}" if is_short else r"\g<{}>").format(numbers[int(key)])
        if key in pattern.groupindex:
            return rf"\g<{key}>"
        return {"$$": "$", "\\": r"\\"}.get(found[0], found[0])

    return re.sub(r"\$(\d+)|\$\{(\w+)\}|\$[$&]|\\", respell, replacement)


def escape_pattern(text: str) -> str:
    """Escape just the characters that .NET does."""
    named = {"\t": "t", "\n": "n", "\f": "f", "\r": "r"}
    return re.sub(r"[\\*+?|{\[()^$.# \t\n\f\r]", lambda c: "\\" + named.get(c[0], c[0]), text)


def next_match(match: re.Match[str] | None) -> re.Match[str] | None:
    if match is None or match.start() == len(match.string):
        return None
    return match.re.search(match.string, match.end() + (not match[0]))


class Group(NamedTuple):
    name: str = ""
    value: str = ""
    start: int = 0
    success: bool = False

    def __str__(self) -> str:
        return self.value


def groups_of(match: re.Match[str] | None) -> list[Group]:
    """In .NET's order. A failed match is None."""
    if match is None:
        return [Group("0")]
    return [
        Group(name, match[n] or "", max(match.start(n), 0), match.start(n) >= 0)
        for name, n in zip(group_names(match.re), _group_numbers(match.re), strict=True)
    ]


def group_of(source: re.Match[str] | list[Group] | None, key: int | str) -> Group:
    """An empty group if there is no such one."""
    groups = source if isinstance(source, list) else groups_of(source)
    return next((g for place, g in enumerate(groups) if key in (place, g.name)), Group())
