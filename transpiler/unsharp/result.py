"""What a conversion gives back."""

from typing import NamedTuple

from unsharp.diagnostics import Diagnostic


class SourceLine(NamedTuple):
    """A line of a C# file, counted from 1."""

    path: str
    line: int


class Result(NamedTuple):
    # Python source by its relative path, with `/` between folders.
    files: dict[str, str]
    diagnostics: list[Diagnostic]
    # For each Python file, the C# line of every Python line that belongs to a statement.
    source_map: dict[str, dict[int, SourceLine]]
