"""The tokens of one file, as parallel lists. A token is its index.

A token's tag is its text for a keyword or punctuation, or else its name in the grammar.
"""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from unsharp.diagnostics import Code, Report
from unsharp.source import LINE_END, SourceFile, Span
from unsharp.syntax import limits


def tag_set(tags: str) -> frozenset[str]:
    return frozenset(tags.split())


PREDEFINED_TYPES = tag_set(
    "bool byte sbyte short ushort int uint long ulong char float double decimal string object void"
)
ACCESS_MODIFIERS = tag_set("public private protected internal")
MODIFIERS = ACCESS_MODIFIERS | tag_set(
    "file static const readonly abstract virtual override sealed new partial async required "
    "extern unsafe volatile fixed"
)
TYPE_KEYWORDS = tag_set("class struct interface enum")
KEYWORDS = (
    PREDEFINED_TYPES
    | ACCESS_MODIFIERS
    | TYPE_KEYWORDS
    | tag_set(
        "abstract as base break case catch checked const continue default delegate do else event "
        "explicit extern false finally fixed for foreach goto if implicit in is lock namespace new "
        "null operator out override params readonly ref return sealed sizeof stackalloc static "
        "switch this throw true try typeof unchecked unsafe using virtual volatile while"
    )
)
# What starts an operand, and cannot also continue one.
OPERAND_STARTS = PREDEFINED_TYPES | tag_set(
    "IDENTIFIER LITERAL STRING_START FLAWED ~ true false null this base new stackalloc typeof "
    "sizeof default checked unchecked delegate await async static from throw"
)
EXPRESSION_STARTS = OPERAND_STARTS | tag_set("( [ + - ! ++ -- ^ & * .. ... ref")
OPENERS = tag_set("( [ { HOLE_START")
CLOSERS = tag_set(") ] } HOLE_END")

Value = int | float | Decimal | str


class Comment(NamedTuple):
    """A comment, or a blank line, which has no lines of text."""

    # The token that follows it.
    before: int
    # Whether it starts on the line of the token that precedes it.
    is_trailing: bool
    lines: list[str]
    is_doc: bool = False


class Table(NamedTuple):
    """A run of numbers. Each is known by the offset at which it is first written."""

    numbers: dict[int, tuple[str, tuple[str, Value]]]  # The spelling, with its kind and value.
    items: list[int]


class Tokens:
    """Token 0 stands for the start of the file, so that every real token is true."""

    def __init__(self, file: SourceFile, report: Report) -> None:
        self.file = file
        self.tags = ["BOF"]
        self.texts = [""]
        self.starts = [0]
        # The kind and value of each literal, piece of interpolated text and escaped identifier.
        self.values: dict[int, tuple[str, Value]] = {}
        self.tables: dict[int, Table] = {}
        self.comments: list[Comment] = []
        # For an opening bracket its closer, and the reverse. Unmatched ones are missing.
        self.partners: dict[int, int] = {}
        # The symbols that are defined, after the file's own `#define` and `#undef`.
        self.defines: frozenset[str] = frozenset()
        self._report = report
        self._error_count = 0

    def add(self, tag: str, text: str, start: int, value: tuple[str, Value] | None = None) -> None:
        if value:
            self.values[len(self.tags)] = value
        self.tags.append(tag)
        self.texts.append(text)
        self.starts.append(start)

    def supply(self, before: int, tags: list[str]) -> None:
        """Insert tokens that the text does not have. Brackets must not be paired yet."""

        def moved(token: int) -> int:
            return token + len(tags) * (token >= before)

        self.tags[before:before] = tags
        self.texts[before:before] = [""] * len(tags)
        self.starts[before:before] = [self.starts[before]] * len(tags)
        self.values = {moved(token): value for token, value in self.values.items()}
        self.tables = {moved(token): table for token, table in self.tables.items()}
        self.comments = [
            comment._replace(before=moved(comment.before)) if comment.before > before else comment
            for comment in self.comments
        ]

    def end(self, token: int) -> int:
        return self.starts[token] + len(self.texts[token])

    def span(self, first: int, stop: int = 0) -> Span:
        """Of one token, or of those from `first` up to `stop`."""
        last = stop - 1 if stop > first else first
        return Span(self.file, self.starts[first], self.starts[last] + len(self.texts[last]))

    def name(self, token: int) -> str:
        return str(self.values[token][1]) if token in self.values else self.texts[token]

    def after_brackets(self, opener: int) -> int:
        """The token after the partner of `opener`, or the end of the file if it has none."""
        closer = self.partners.get(opener)
        return closer + 1 if closer else len(self.tags) - 1

    def starts_line(self, token: int) -> bool:
        return bool(LINE_END.search(self.file.text, self.end(token - 1), self.starts[token]))

    def error(self, code: Code, start: int, end: int, **details: object) -> None:
        span = Span(self.file, start, end)
        self._error_count += 1
        if self._error_count > limits.ERROR_COUNT.most:
            raise limits.LimitError(limits.ERROR_COUNT, span)
        self._report.add(code, span, **details)
