"""Find the C# line of each Python line. black moves lines, but keeps the order of statements."""

from __future__ import annotations

import re
from collections.abc import Iterator

from unsharp.emit.lines import logical_lines, opens_block
from unsharp.result import SourceLine
from unsharp.source import Span

_NO_STATEMENT = re.compile(r" *(?:[#\n]|(?:else|except|finally)\b|(case)\b)")


def statements_of(python: str) -> Iterator[range]:
    """The lines of each statement, with its decorators and without its suites."""
    first = following = 1
    for line in logical_lines(python):
        following += line.count("\n")
        if line.lstrip().startswith("@"):
            continue
        other = _NO_STATEMENT.match(line)
        if not other or (other[1] and not opens_block(line)):
            yield range(first, following)
        first = following


def source_map(python: str, spans: list[Span | None]) -> dict[int, SourceLine]:
    lines: dict[int, SourceLine] = {}
    for own_lines, span in zip(statements_of(python), spans, strict=True):
        if span is not None and span.file.text:
            lines.update(dict.fromkeys(own_lines, SourceLine(span.file.path, span.line)))
    return lines
