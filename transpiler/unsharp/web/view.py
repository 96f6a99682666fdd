"""What the page shows for one text of C#."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.diagnostics import ConversionError, Diagnostic
from unsharp.options import Options
from unsharp.pipeline import run

SOURCE_NAME = "Program.cs"


class View(NamedTuple):
    # None if the conversion failed.
    python: str | None
    diagnostics: list[Diagnostic]
    # The C# line of each Python line that has one.
    origins: dict[int, int]

    def statement_at(self, source: str, line: int) -> int | None:
        """Where the statement on a C# line starts. Its other lines are indented further."""
        start = max((origin for origin in self.origins.values() if origin <= line), default=0)
        indents = [len(text) - len(text.lstrip()) for text in source.split("\n")[start - 1 : line]]
        return start if start and all(indent > indents[0] for indent in indents[1:]) else None

    def python_lines(self, csharp_line: int | None) -> list[int]:
        return sorted(line for line, origin in self.origins.items() if origin == csharp_line)


def view_of(source: str, options: Options) -> View:
    try:
        result = run({SOURCE_NAME: source}, options)
    except ConversionError as error:
        return View(None, error.diagnostics, {})
    places = [item for lines in result.source_map.values() for item in lines.items()]
    origins = {line: place.line for line, place in places}
    return View("".join(result.files.values()), result.diagnostics, origins)


def marked_range(source: str, diagnostic: Diagnostic) -> tuple[int, int]:
    """The characters to underline: at least one, and no more than the rest of the line."""
    lines = source.split("\n")[: diagnostic.line]
    line_start = sum(len(line) + 1 for line in lines[:-1])
    width = len(lines[-1])
    start = max(min(diagnostic.column, width) - 1, 0)
    end = diagnostic.end_column - 1 if diagnostic.end_line == diagnostic.line else width
    return line_start + start, line_start + min(max(end, start + 1), width)
