"""Source files, and places in them."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cached_property

from unsharp.assembly import NO_PROJECT, Assembly

LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")


class SourceFile:
    def __init__(self, path: str, text: str, assembly: Assembly = NO_PROJECT) -> None:
        self.path = path
        self.text = text
        self.assembly = assembly

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in LINE_END.finditer(self.text))]

    def line_of(self, offset: int) -> int:
        """The line, counted from 1."""
        return bisect_right(self._line_starts, offset)

    def column_of(self, offset: int) -> int:
        """The column, counted from 1."""
        return offset - self._line_starts[self.line_of(offset) - 1] + 1

    def line_text(self, line: int) -> str:
        start = self._line_starts[line - 1]
        end = LINE_END.search(self.text, start)
        return self.text[start : end.start() if end else len(self.text)]


class Span:
    """The characters of a file from `start` up to, but without, `end`."""

    __slots__ = ("end", "file", "start")

    def __init__(self, file: SourceFile, start: int, end: int) -> None:
        self.file = file
        self.start = start
        self.end = end

    @property
    def line(self) -> int:
        return self.file.line_of(self.start)

    @property
    def column(self) -> int:
        return self.file.column_of(self.start)

    @property
    def text(self) -> str:
        return self.file.text[self.start : self.end]

    def __repr__(self) -> str:
        return f"{self.file.path}:{self.line}:{self.column}"


NOWHERE = Span(SourceFile("", ""), 0, 0)


class Trivia:
    """The comments and spacing that belong to one statement or declaration.

    A comment is one line of text without its `//`, `/*` or `*/`. In `leading` and `closing`,
    None stands for a blank line.
    """

    __slots__ = ("closing", "doc", "leading", "trailing")

    def __init__(
        self,
        leading: list[str | None] | None = None,
        trailing: list[str] | None = None,
        closing: list[str | None] | None = None,
        doc: str | None = None,
    ) -> None:
        # Above the node, and inside it where no smaller statement or declaration owns them.
        self.leading = leading or []
        # At the end of its line; for a compound node, of its header's line.
        self.trailing = trailing or []
        # Before the closing brace of a block, type or namespace, or the end of the file.
        self.closing = closing or []
        # The XML of its `///` or `/** */` comment, without those marks.
        self.doc = doc
