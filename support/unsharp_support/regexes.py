"""Regular expressions in .NET's dialect, and its view of a match, on top of `re`."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from unsharp_support.enumerations import NamedFlags
from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError, OperationTimeoutError

__all__ = [
    "Group",
    "RegexOptions",
    "RegexParseError",
    "RegexTimeoutError",
    "checked_pattern",
    "escape_pattern",
    "group_names",
    "group_of",
    "groups_of",
    "next_match",
    "numbered_item",
    "python_pattern",
    "python_replacement",
    "replacer",
    "unescape_pattern",
]

_PATTERN_TOKEN = r"""(?sx)
    \\[pP]\{\w+\} | \\k(?:<\w+>|'\w+') | \\.
  | \[\^?\]?(?:\\.|[^\]\\])*\] | \(\?(?:<\w+>|'\w+'|[-imsx]+\)) | \{, | .
"""
_IN_CLASS = r"\\[pP]\{\w+\}|\\.|\[|([&~|])(?=\1)|(?<=(?<!\\)\\[dswDSW])-(?!\])"
_ESCAPES = {r"\z": r"\Z", r"\Z": r"(?=\n?\Z)", r"\e": r"\x1b", "{,": r"\{,"}
_WORD = r"\p{L|Mn|Nd|Pc}"
_NAMED_CLASSES = {
    r"\w": _WORD,
    r"\W": _WORD.replace("p", "P"),
    r"\s": r"\p{Z|space}",
    r"\S": r"\P{Z|space}",
}
CHARACTER_ESCAPE = r"(?s)\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|([0-7]{1,3})|c([@-_a-z])|(.?))"
_CONTROL_ESCAPES = dict(zip("abefnrtv", "\a\b\x1b\f\n\r\t\v", strict=True))
_SUBSTITUTION = r"\$([0-9]+)|\$\{(\w+)\}|\$[$&`'+_]"


class RegexOptions(NamedFlags):
    NONE = 0
    IGNORE_CASE = 1
    MULTILINE = 2
    EXPLICIT_CAPTURE = 4
    COMPILED = 8
    SINGLELINE = 16
    IGNORE_PATTERN_WHITESPACE = 32
    RIGHT_TO_LEFT = 64
    ECMA_SCRIPT = 256
    CULTURE_INVARIANT = 512
    NON_BACKTRACKING = 1024

    def __str__(self) -> str:
        return super().__str__().replace("Ecma", "ECMA")


class RegexParseError(ArgumentError):
    dotnet_name = "System.Text.RegularExpressions.RegexParseException"


class RegexTimeoutError(OperationTimeoutError):
    dotnet_name = "System.Text.RegularExpressions.RegexMatchTimeoutException"


def pattern_tokens(pattern: str) -> list[str]:
    return re.findall(_PATTERN_TOKEN, pattern)


@cache
def python_pattern(pattern: str) -> str:
    r"""As `respelled`, and with .NET's idea of `\w`, `\b` and `\s` beyond ASCII."""
    return "".join(map(_with_dotnet_classes, pattern_tokens(respelled(pattern))))


def _with_dotnet_classes(token: str) -> str:
    if token in (r"\b", r"\B"):
        word, signs = f"[{_category_ranges(_WORD)}\u200c\u200d]", "!=" if token == r"\b" else "=!"
        return f"(?:(?<={word})(?{signs[0]}{word})|(?<!{word})(?{signs[1]}{word}))"
    if token in _NAMED_CLASSES:
        token = f"[{token}]"
    return re.sub(r"\\.", _class_ranges, token) if token[0] == "[" else token


def _class_ranges(found: re.Match[str]) -> str:
    named = _NAMED_CLASSES.get(found[0])
    return _category_ranges(named) if named else found[0]


def respelled(pattern: str) -> str:
    """Named groups, anchors, inline options and Unicode categories, as `re` writes them."""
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
    kinds, spaces = tuple(name.split("|")), "\t\n\v\f\r\x85" * ("space" in name)
    marks = "".join(
        "x"
        if (unicodedata.category(char).startswith(kinds) or char in spaces) == is_wanted
        else " "
        for char in map(chr, range(0x10000))
    )
    ranges = (rf"\u{run.start():04x}-\u{run.end() - 1:04x}" for run in re.finditer("x+", marks))
    return "".join(ranges) + r"\U00010000-\U0010ffff" * (not is_wanted)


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


def expanded(replacement: str, groups: Sequence[Any], text: str) -> str:
    """A replacement for one match, whose groups these are."""
    values = {str(getattr(group, "number", n)): group.value for n, group in enumerate(groups)}
    values |= {group.name: group.value for group in groups}
    whole = groups[0]
    around = {"$": "$", "&": whole.value, "+": groups[-1].value, "_": text}
    around |= {"`": text[: whole.start], "'": text[whole.start + len(whole.value) :]}

    def value_of(found: re.Match[str]) -> str:
        key = found[1] or found[2]
        return str(values.get(key.lstrip("0") or "0", found[0]) if key else around[found[0][1]])

    return re.sub(_SUBSTITUTION, value_of, replacement)


def replacer(replacement: str) -> Callable[[re.Match[str]], str]:
    """For `re.sub`, from a replacement in .NET's dialect."""
    return lambda match: expanded(replacement, groups_of(match), match.string)


def unescape_pattern(text: str) -> str:
    def plain(found: re.Match[str]) -> str:
        if code := found[1] or found[2]:
            return chr(int(code, 16))
        if found[3] or found[4]:
            return chr(int(found[3], 8) % 256 if found[3] else ord(found[4]) % 32)
        if not found[5] or (found[5].isalnum() and found[5] not in _CONTROL_ESCAPES):
            raise RegexParseError(
                f"Invalid pattern '{text}' at offset {found.end()}."
                f" Unrecognized escape sequence {found[0]}."
            )
        return _CONTROL_ESCAPES.get(found[5], found[5])

    return re.sub(CHARACTER_ESCAPE, plain, text)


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


def numbered_item(items: Sequence[Any], number: int) -> Any:
    """Of matches, or of captures."""
    if not 0 <= number < len(items):
        rule = "Specified argument was out of the range of valid values."
        raise ArgumentOutOfRangeError(f"{rule} (Parameter 'i')")
    return items[number]
